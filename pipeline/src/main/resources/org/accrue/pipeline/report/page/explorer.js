
// The tree to explore. It is drawn on a canvas, since a shape for each cell would be too slow.
const CALLED_ZERO = 101, CALLED_ONE = 102, UNKNOWN = 103, MOST_LISTED = 14;

/** Unpacks what Explorer.java packed. */
async function readTree(packed) {
  const zipped = Uint8Array.from(atob(packed), letter => letter.charCodeAt(0));
  const buffer = await new Response(new Blob([zipped]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
  const view = new DataView(buffer);
  let at = 0;
  const int = () => view.getInt32((at += 4) - 4);
  const bytes = count => new Uint8Array(buffer, (at += count) - count, count);
  const size = int(), features = int();
  const parents = Int32Array.from({ length: size }, (_, node) => node - int());
  const across = Float32Array.from({ length: size }, () => int() / 1e6);
  const values = Array.from({ length: features }, () => bytes(size));
  const changes = new Map();
  for (let count = int(); count > 0; count--) {
    const node = int();
    if (!changes.has(node)) changes.set(node, []);
    changes.get(node).push({ feature: int(), change: int() / 100 });
  }
  const names = new TextDecoder().decode(bytes(int())).split("\n");

  // Nodes are in preorder. Each gets a row, and the rows of the first and last tips below it.
  const tips = [], rows = new Float32Array(size), first = new Int32Array(size), last = new Int32Array(size);
  const lastChild = new Int32Array(size);
  for (let node = 0; node < size; node++) {
    first[node] = last[node] = tips.length;
    if (parents[node + 1] !== node) tips.push(node);
  }
  for (let node = size - 1; node >= 0; node--) {
    rows[node] = lastChild[node] ? (rows[node + 1] + rows[lastChild[node]]) / 2 : first[node] + 0.5;
    if (node > 0 && !lastChild[parents[node]]) {
      lastChild[parents[node]] = node;
      last[parents[node]] = last[node];
    }
  }
  // Without lengths, a node is as far from the tips as its clade is large.
  const even = Float32Array.from(first, (from, node) => 1 - Math.log(last[node] - from + 1) / Math.log(tips.length));
  return { size, parents, across, even, values, changes, names, tips, rows, first, last };
}

function blend(from, to, share) {
  return from.map((channel, at) => Math.round(channel + (to[at] - channel) * share));
}

const CELL_COLOURS = Array.from({ length: UNKNOWN + 1 }, (_, value) =>
  value === CALLED_ZERO ? [227, 232, 238] : value === CALLED_ONE ? [8, 69, 126] : value === UNKNOWN ? [240, 182, 77]
    : blend([250, 226, 172], [168, 98, 0], value / 100));

function explore(box, tree) {
  const canvas = box.querySelector("canvas"), pen = canvas.getContext("2d");
  const search = box.querySelector("input"), choice = box.querySelector("select"), status = box.querySelector(".status");
  const features = [...choice.options].slice(1).map(option => option.textContent);
  const plain = box.querySelector("[type=checkbox]"), total = tree.tips.length, words = box.dataset;
  let top = 0, shown = total, matches = [], match = 0, frame, pending = false;

  const chance = value => value === CALLED_ONE ? 1 : value === CALLED_ZERO ? 0 : value === UNKNOWN ? 0.5 : value / 100;
  const marks = node => (tree.changes.get(node) ?? []).filter(mark => choice.value < 0 || mark.feature === +choice.value);

  /** Divides the canvas, and stretches the part of the tree that is in view over its share. */
  function layOut() {
    const width = canvas.clientWidth, height = canvas.clientHeight;
    const column = Math.min(22, 0.42 * width / features.length), head = column >= 9 ? 78 : 6;
    const row = (height - head - 6) / shown, cells = width - 6 - column * features.length;
    const names = row >= 9 ? Math.min(170, 0.22 * width) : 0;
    const across = plain.checked ? tree.even : tree.across;
    let least = 1, most = 0;
    for (let node = 1; node < tree.size; node++) {
      if (tree.rows[node] >= top && tree.rows[node] <= top + shown) {
        least = Math.min(least, across[tree.parents[node]]);
        most = Math.max(most, across[node]);
      }
    }
    const right = cells - names - 10, scale = (right - 8) / Math.max(1e-6, most - least);
    return { width, height, column, head, row, cells, names, right,
      x: node => Math.min(right, 8 + (across[node] - least) * scale), y: place => head + (place - top) * row };
  }

  function drawBranches() {
    const paths = [new Path2D(), new Path2D(), new Path2D()], followed = tree.values[choice.value];
    for (let node = 1; node < tree.size; node++) {
      const parent = tree.parents[node], own = tree.rows[node], above = tree.rows[parent];
      if (Math.max(own, above) < top || Math.min(own, above) > top + shown) continue;
      const share = followed ? chance(followed[node]) : 1, path = paths[share < 0.2 ? 0 : share < 0.8 ? 1 : 2];
      path.moveTo(frame.x(parent), Math.max(0, Math.min(frame.height, frame.y(above))));
      path.lineTo(frame.x(parent), Math.max(0, Math.min(frame.height + 2, frame.y(own))));
      path.lineTo(frame.x(node), Math.max(0, Math.min(frame.height + 2, frame.y(own))));
    }
    pen.lineWidth = Math.max(0.5, Math.min(followed ? 2 : 1, frame.row / 2));
    ["#b9c0c8", "#e69f00", followed ? "#08457e" : "#555555"].forEach((colour, at) => {
      pen.strokeStyle = colour;
      pen.stroke(paths[at]);
    });
  }

  function drawMarks() {
    const radius = Math.max(choice.value < 0 && tree.changes.size > 300 ? 1.5 : 3, Math.min(4.5, frame.row / 2.5));
    for (const node of tree.changes.keys()) {
      const y = frame.y(tree.rows[node]), from = frame.x(tree.parents[node]), own = y < 0 || y > frame.height ? [] : marks(node);
      own.forEach(({ change }, at) => {
        const x = from + (frame.x(node) - from) * (at + 1) / (own.length + 1);
        pen.globalAlpha = Math.abs(change);
        pen.fillStyle = change > 0 ? "#009e73" : "#d55e00";
        pen.beginPath();
        if (change > 0) pen.arc(x, y, radius, 0, 2 * Math.PI);
        else pen.rect(x - radius, y - radius, 2 * radius, 2 * radius);
        pen.fill();
      });
    }
    pen.globalAlpha = 1;
  }

  /** Where tips are closer than a pixel, a line of cells has the mean of their colours. */
  function drawCells() {
    const from = Math.floor(top), count = Math.min(total, Math.ceil(top + shown)) - from;
    const lines = Math.min(count, Math.ceil(frame.height * devicePixelRatio)), image = new ImageData(features.length, lines);
    tree.values.forEach((values, feature) => {
      for (let line = 0; line < lines; line++) {
        const start = from + Math.floor(line * count / lines), end = from + Math.floor((line + 1) * count / lines);
        let red = 0, green = 0, blue = 0;
        for (let place = start; place < end; place++) {
          const colour = CELL_COLOURS[values[tree.tips[place]]];
          red += colour[0];
          green += colour[1];
          blue += colour[2];
        }
        const pixel = 4 * (line * features.length + feature);
        image.data[pixel] = red / (end - start);
        image.data[pixel + 1] = green / (end - start);
        image.data[pixel + 2] = blue / (end - start);
        image.data[pixel + 3] = 255;
      }
    });
    const sheet = new OffscreenCanvas(features.length, lines);
    sheet.getContext("2d").putImageData(image, 0, 0);
    pen.imageSmoothingEnabled = false;
    pen.drawImage(sheet, frame.cells, frame.y(from), frame.column * features.length, frame.row * count);
    pen.fillStyle = "#ffffff";
    for (let at = 1; frame.column >= 6 && at < features.length; at++) pen.fillRect(frame.cells + at * frame.column - 0.5, 0, 1, frame.height);
    for (let at = 1; frame.row >= 9 && at < count; at++) pen.fillRect(frame.cells, frame.y(from + at) - 0.5, frame.width, 1);
  }

  function fitted(text, room) {
    const letters = [...text];
    while (letters.length > 2 && pen.measureText(letters.join("")).width > room) letters.splice(-2, 2, "…");
    return letters.join("");
  }

  function drawNames() {
    pen.fillStyle = "#222222";
    pen.font = `${Math.min(12, frame.row)}px Arial, sans-serif`;
    for (let place = Math.floor(top); frame.names && place < Math.min(total, top + shown); place++) {
      pen.fillText(fitted(tree.names[tree.tips[place]], frame.names), frame.right + 6, frame.y(place + 0.5));
    }
    pen.clearRect(0, 0, frame.width, frame.head);
    features.forEach((name, at) => {
      if (frame.column < 9) return;
      pen.save();
      pen.font = `${at === +choice.value ? "bold " : ""}${Math.min(12, frame.column)}px Arial, sans-serif`;
      pen.translate(frame.cells + (at + 0.5) * frame.column, frame.head - 4);
      pen.rotate(-Math.PI / 2);
      pen.fillText(fitted(name, frame.head - 8), 0, 0);
      pen.restore();
    });
  }

  function draw() {
    pending = false;
    frame = layOut();
    canvas.width = frame.width * devicePixelRatio;
    canvas.height = frame.height * devicePixelRatio;
    // At full view a swipe should scroll the page.
    canvas.style.touchAction = shown < total ? "none" : "auto";
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.textBaseline = "middle";
    pen.fillStyle = "#fff3a8";
    for (const place of matches) pen.fillRect(0, frame.y(place), frame.width, Math.max(1, frame.row));
    drawBranches();
    drawMarks();
    drawCells();
    drawNames();
    const found = !search.value.trim() ? "" : !matches.length ? " No tip matches."
      : ` Match ${match + 1} of ${matches.length}: ${tree.names[tree.tips[matches[match]]]}${matches.length > 1 ? " (Enter for the next)" : ""}`;
    status.textContent = `Tips ${Math.round(top) + 1} to ${Math.round(top + shown)} of ${total}.${found}`;
  }

  function show(from, count) {
    shown = Math.max(Math.min(total, 8), Math.min(total, count));
    top = Math.max(0, Math.min(total - shown, from));
    if (!pending) requestAnimationFrame(draw);
    pending = true;
  }

  function zoom(factor, share = 0.5) {
    const count = Math.max(Math.min(total, 8), Math.min(total, shown * factor));
    show(top + share * (shown - count), count);
  }

  const shareAt = event => Math.max(0, Math.min(1, (event.offsetY - frame.head) / (frame.row * shown)));
  const list = items => items.slice(0, MOST_LISTED).join(", ") + (items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : "");
  const probability = share => share > 0.99 ? ">0.99" : share < 0.01 ? "<0.01" : share.toFixed(2);

  function describe(node) {
    const isTip = tree.parents[node + 1] !== node, sure = [], unsure = [];
    // The rule of pruning gives states, and no probabilities.
    const inferred = words.inferred === "true", named = (at, share) => inferred ? `${features[at]} ${probability(share)}` : features[at];
    tree.values.forEach((values, at) => {
      const value = values[node];
      if (value === CALLED_ONE) sure.push(features[at]);
      else if (value === UNKNOWN) unsure.push(features[at]);
      else if (value <= 100 && (isTip || value >= 5)) (inferred ? unsure : sure).push(named(at, value / 100));
    });
    const moved = sign => (tree.changes.get(node) ?? []).filter(mark => sign * mark.change > 0)
      .map(mark => named(mark.feature, sign * mark.change));
    const lines = [[`${isTip ? "Called" : "Taken as"} ${words.one}`, sure], [!inferred ? "Unknown" : isTip ? "Unknown, with the chance of 1" : "Chance of 1", unsure],
      [`${words.gained} on this branch`, moved(1)], [`${words.lost} on this branch`, moved(-1)]]
      .filter(([, items]) => items.length).map(([label, items]) => `${label[0].toUpperCase()}${label.slice(1)}: ${list(items)}`);
    const title = isTip ? tree.names[node] : `${tree.names[node]}, ancestor of ${tree.last[node] - tree.first[node] + 1} tips`;
    return [title, ...(lines.length ? lines : [`Every feature is ${words.zero}`])].join("\n");
  }

  function pointedAt(x, y) {
    const place = Math.floor(top + (y - frame.head) / frame.row), column = Math.floor((x - frame.cells) / frame.column);
    if (y < frame.head) return features[column] ?? "";
    if (place < 0 || place >= total || column >= features.length) return "";
    if (column >= 0) {
      const value = tree.values[column][tree.tips[place]];
      return `${tree.names[tree.tips[place]]}\n${features[column]}: ` + (value === CALLED_ONE ? words.one : value === CALLED_ZERO ? words.zero
        : value === UNKNOWN ? "unknown" : `unknown; the chance of 1 is ${probability(value / 100)}`);
    }
    let nearest = x > frame.right ? tree.tips[place] : -1, least = 6;
    for (let node = 1; x <= frame.right && node < tree.size; node++) {
      const distance = Math.abs(frame.y(tree.rows[node]) - y) + Math.max(0, frame.x(tree.parents[node]) - x, x - frame.x(node));
      if (distance < least) [nearest, least] = [node, distance];
    }
    return nearest < 0 ? "" : describe(nearest);
  }

  canvas.addEventListener("pointerdown", event => {
    canvas.setPointerCapture(event.pointerId);
    canvas.dataset.tip = pointedAt(event.offsetX, event.offsetY);
  });
  canvas.addEventListener("pointermove", event => {
    const dragged = canvas.hasPointerCapture(event.pointerId);
    if (dragged) show(top - event.movementY / frame.row, shown);
    canvas.dataset.tip = dragged ? "" : pointedAt(event.offsetX, event.offsetY);
  });
  canvas.addEventListener("dblclick", event => zoom(event.shiftKey ? 3 : 1 / 3, shareAt(event)));
  canvas.addEventListener("wheel", event => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(Math.exp(Math.max(-0.5, Math.min(0.5, event.deltaY / 100))), shareAt(event));
  }, { passive: false });
  canvas.addEventListener("keydown", event => {
    const action = { "+": () => zoom(0.5), "-": () => zoom(2), ArrowUp: () => show(top - shown / 8, shown), ArrowDown: () => show(top + shown / 8, shown) }[event.key];
    if (!action || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  });
  for (const button of box.querySelectorAll("button")) button.addEventListener("click", () => zoom(+button.dataset.zoom));
  for (const control of [choice, plain]) control.addEventListener("change", () => show(top, shown));

  function showMatch(number) {
    match = number % Math.max(1, matches.length);
    const count = Math.min(shown, 31);
    if (matches.length) show(matches[match] + 0.5 - count / 2, count);
    else show(top, shown);
  }
  search.addEventListener("input", () => {
    const wanted = search.value.trim().toLowerCase(), name = place => tree.names[tree.tips[place]].toLowerCase();
    matches = wanted ? [...tree.tips.keys()].filter(place => name(place).includes(wanted)) : [];
    showMatch(Math.max(0, matches.findIndex(place => name(place) === wanted)));
  });
  search.addEventListener("keydown", event => event.key === "Enter" && showMatch(match + 1));

  box.hidden = false;
  draw();
  new ResizeObserver(() => show(top, shown)).observe(canvas);
}

const explorer = document.getElementById("explorer");
if (explorer) readTree(explorer.dataset.packed).then(tree => explore(explorer, tree));
