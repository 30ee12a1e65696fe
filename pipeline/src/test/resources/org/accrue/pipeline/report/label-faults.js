// Returns the labels that leave their figure or overlap another, as the browser lays them out.
const faults = [];
for (const svg of document.querySelectorAll("svg")) {
  const frame = svg.getBoundingClientRect();
  const name = svg.getAttribute("aria-label");
  const labels = [...svg.querySelectorAll("text")].map(label => {
    const box = label.getBoundingClientRect();
    // A box includes the space between lines, which neighbours may share.
    const upright = label.hasAttribute("transform");
    const dx = upright ? 0.2 * box.width : 0;
    const dy = upright ? 0 : 0.2 * box.height;
    const text = label.firstChild.textContent;
    return { text, left: box.left + dx, right: box.right - dx, top: box.top + dy, bottom: box.bottom - dy };
  });
  labels.forEach((one, at) => {
    if (one.left < frame.left || one.right > frame.right || one.top < frame.top || one.bottom > frame.bottom) {
      faults.push(`${name}: '${one.text}' is clipped`);
    }
    for (const other of labels.slice(0, at)) {
      if (one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom) {
        faults.push(`${name}: '${one.text}' overlaps '${other.text}'`);
      }
    }
  });
}
return faults;
