"use strict";

// The page is whole without this script, which adds prompt tooltips and the slider.
const tip = document.getElementById("tip");

function showTip(event) {
  const shape = event.target;
  // The browser would show a <title> too, so it is taken over on first use.
  const title = shape instanceof SVGElement ? shape.querySelector(":scope > title") : null;
  if (title) {
    shape.dataset.tip = title.textContent;
    title.remove();
  }
  const text = shape.dataset?.tip;
  tip.hidden = !text;
  if (text) {
    tip.textContent = text;
    tip.style.left = "0";
    const room = document.documentElement;
    const left = Math.min(event.clientX + 14, room.clientWidth - tip.offsetWidth - 6);
    const below = event.clientY + 18 + tip.offsetHeight < room.clientHeight;
    tip.style.left = `${Math.max(0, left)}px`;
    tip.style.top = `${below ? event.clientY + 18 : event.clientY - tip.offsetHeight - 10}px`;
  }
}

document.addEventListener("pointermove", showTip);
document.addEventListener("pointerdown", showTip);
document.addEventListener("scroll", () => (tip.hidden = true));

// Each stop was laid out beforehand, so the slider shows just what --flux-threshold would draw.
for (const slider of document.querySelectorAll(".slider")) {
  const figure = slider.closest("figure");
  const input = slider.querySelector("input");
  const drawing = figure.querySelector(".drawing");
  const stops = figure.querySelectorAll("template");
  let shown = stops[input.defaultValue];
  input.setAttribute("aria-valuetext", shown.dataset.threshold);
  input.addEventListener("input", () => {
    shown.content.append(...drawing.childNodes);
    shown = stops[input.value];
    drawing.append(shown.content);
    input.setAttribute("aria-valuetext", shown.dataset.threshold);
    slider.querySelector("output").textContent = shown.dataset.threshold;
    figure.querySelector(".caption").textContent = shown.dataset.caption;
  });
  slider.hidden = false;
}

// A folded section opens for a link to it, and for printing.
function unfold() {
  const section = document.getElementById(location.hash.slice(1))?.querySelector("details.section");
  if (section) section.open = true;
}
addEventListener("hashchange", unfold);
unfold();
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach(part => (part.open = true)));
