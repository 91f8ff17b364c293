"use strict";
// Names from the data only ever go into textContent, or onto a canvas.
const byId = (id) => document.getElementById(id);
const model = JSON.parse(byId("model").textContent);
const canvas = byId("scene");
const gl = canvas.getContext("webgl2", { preserveDrawingBuffer: true });
const view = { azimuth: -0.45, tilt: 0.45, zoom: 1.2, pan: [0, 0], facing: [0, 1, 0] };
const dot = (a, b) => a.reduce((sum, value, axis) => sum + value * b[axis], 0);

const VERTEX = `#version 300 es
  in vec3 place; uniform mat3 turn; uniform vec3 scale, shift; out vec3 world, seen;
  void main() { world = place; seen = turn * place; gl_Position = vec4(seen * scale + shift, 1); }`;
// Back faces show only where a solid is cut open, so painted flat they look like its section.
const FRAGMENT = `#version 300 es
  precision highp float;
  in vec3 world, seen; uniform vec4 plane; uniform vec3 colour; uniform bool lit; out vec4 pixel;
  void main() {
    vec3 normal = normalize(cross(dFdx(seen), dFdy(seen)));
    if (dot(plane.xyz, world) < plane.w) discard;
    pixel = vec4(lit ? colour * (0.5 + 0.5 * abs(dot(normal, vec3(-0.35, 0.75, -0.56)))) : colour, 1);
  }`;

function linkProgram() {
  const program = gl.createProgram();
  for (const [kind, source] of [[gl.VERTEX_SHADER, VERTEX], [gl.FRAGMENT_SHADER, FRAGMENT]]) {
    const shader = gl.createShader(kind);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  return program;
}

function upload(part) {
  const unpack = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  part.array = gl.createVertexArray();
  gl.bindVertexArray(part.array);
  for (const [target, text, size] of [[gl.ARRAY_BUFFER, part.vertices, 12], [gl.ELEMENT_ARRAY_BUFFER, part.faces, 4]]) {
    if (text === undefined) continue;
    const bytes = unpack(text);
    gl.bindBuffer(target, gl.createBuffer());
    gl.bufferData(target, bytes, gl.STATIC_DRAW);
    part.count = bytes.length / size;
  }
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
  part.channels = [1, 3, 5].map((at) => parseInt(part.colour.slice(at, at + 2), 16) / 255);
}

// To the right, up and away, with elevations stretched.
function camera() {
  const [s, c, up, level] = [Math.sin(view.azimuth), Math.cos(view.azimuth), Math.sin(view.tilt), Math.cos(view.tilt)];
  const stretch = Number(byId("exaggeration").value);
  const rows = [[c, -s, 0], [s * up, c * up, level * stretch], [s * level, c * level, -up * stretch]];
  const radius = Math.hypot(model.half[0], model.half[1], model.half[2] * stretch);
  const pixels = (view.zoom * Math.min(canvas.width, canvas.height)) / (2 * radius);
  return { rows, pixels, scale: [(2 * pixels) / canvas.width, (2 * pixels) / canvas.height, 0.25 / radius] };
}

// What lies behind the plane is removed.
function cuttingPlane() {
  const kind = byId("cut").value;
  const normal = { eastWest: [0, 1, 0], northSouth: [-1, 0, 0], level: [0, 0, -1], facing: view.facing }[kind];
  const axis = ["northSouth", "eastWest", "level"].indexOf(kind);
  byId("position").disabled = byId("flip").disabled = !normal;
  byId("where").textContent = "";
  if (!normal) return [0, 0, 0, -1];
  const offset = Number(byId("position").value) * dot(normal.map(Math.abs), model.half);
  if (axis >= 0) byId("where").textContent = `${"xyz"[axis]} = ${(model.centre[axis] + offset).toFixed(1)} ${model.unit}`;
  return [...normal, axis >= 0 ? offset * normal[axis] : offset].map((value) => (byId("flip").checked ? -value : value));
}

function drawScene(program, { rows, scale }) {
  const at = (name) => gl.getUniformLocation(program, name);
  const shift = (right, up, away) =>
    gl.uniform3f(at("shift"), (2 * (view.pan[0] + right)) / canvas.width, (2 * (view.pan[1] + up)) / canvas.height, away);
  const paint = (part, lit, colour = part.channels) => {
    gl.bindVertexArray(part.array);
    gl.uniform3fv(at("colour"), colour);
    gl.uniform1i(at("lit"), lit);
    if (part.faces) gl.drawElements(gl.TRIANGLES, part.count, gl.UNSIGNED_INT, 0);
    else gl.drawArrays(gl.LINES, 0, part.count);
  };
  gl.viewport(0, 0, canvas.width, canvas.height);
  gl.clearColor(1, 1, 1, 1);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.enable(gl.DEPTH_TEST);
  gl.uniformMatrix3fv(at("turn"), true, rows.flat());
  gl.uniform3fv(at("scale"), scale);
  gl.uniform4fv(at("plane"), cuttingPlane());
  gl.enable(gl.CULL_FACE);
  // Neighbours share their faces, and the inside of the nearer one must win.
  for (const [hidden, lit, away] of [[gl.BACK, true, 0], [gl.FRONT, false, -2e-6]]) {
    gl.cullFace(hidden);
    shift(0, 0, away);
    model.solids.filter((part) => part.box.checked).forEach((part) => paint(part, lit));
  }
  gl.disable(gl.CULL_FACE);
  shift(0, 0, -1e-3);
  if (model.faultBox?.checked) model.faults.forEach((part) => paint(part, true));
  gl.uniform4f(at("plane"), 0, 0, 0, -1);
  // Lines are a pixel wide, so each is drawn several times: dark at its edges, and coloured within.
  for (const step of model.holeBox?.checked ? [2, 1, 0] : []) {
    for (const [right, up] of [[step, 0], [-step, 0], [0, step], [0, -step]]) {
      shift(right, up, (step - 4) * 1e-3);
      model.logs.forEach((part) => paint(part, false, step > 1 ? [0.15, 0.15, 0.15] : part.channels));
    }
  }
}

function drawLabels({ rows, pixels }) {
  const pen = byId("labels").getContext("2d"), unit = devicePixelRatio;
  const onScreen = (place) => [
    canvas.width / 2 + view.pan[0] + pixels * dot(rows[0], place),
    canvas.height / 2 - view.pan[1] - pixels * dot(rows[1], place),
  ];
  const line = (from, to) => { pen.beginPath(); pen.moveTo(...from); pen.lineTo(...to); pen.stroke(); };
  Object.assign(pen, { font: `${12 * unit}px sans-serif`, textAlign: "center", lineWidth: 1.5 * unit });
  for (const [name, place] of model.nameBox?.checked ? model.collars : []) {
    const [x, y] = onScreen(place);
    pen.fillText(name, x, y - 5 * unit);
  }
  const [x, y] = [canvas.width - 60 * unit, canvas.height - 70 * unit];
  const north = (length) => [x + length * unit * rows[0][1], y - length * unit * rows[1][1]];
  pen.beginPath();
  pen.ellipse(x, y, 30 * unit, 30 * unit * Math.abs(Math.sin(view.tilt)), 0, 0, 7);
  pen.stroke();
  line([x, y], north(30));
  pen.fillText(model.words.north, north(42)[0], north(42)[1] - 2 * unit);
  const length = Number(((150 * unit) / pixels).toPrecision(1)), base = canvas.height - 25 * unit;
  line([25 * unit, base], [25 * unit + length * pixels, base]);
  pen.fillText(`${length} ${model.unit}`, 25 * unit + (length * pixels) / 2, base - 6 * unit);
}

function checkBox(text, checked, colour) {
  const label = byId("legend").appendChild(document.createElement("label"));
  const box = Object.assign(document.createElement("input"), { type: "checkbox", checked });
  label.append(box, " ");
  if (colour) label.appendChild(document.createElement("i")).style.background = colour;
  label.append(text);
  return box;
}

function start() {
  const program = linkProgram(), stage = document.querySelector("main");
  const draw = () => {
    for (const one of [canvas, byId("labels")]) {
      one.width = stage.clientWidth * devicePixelRatio;
      one.height = stage.clientHeight * devicePixelRatio;
    }
    byId("times").textContent = `× ${byId("exaggeration").value}`;
    drawScene(program, camera());
    drawLabels(camera());
  };
  [...model.solids, ...model.faults, ...model.logs].forEach(upload);
  model.solids.forEach((part) => (part.box = checkBox(part.name, true, part.colour)));
  if (model.faults.length) model.faultBox = checkBox(model.words.faults, true);
  if (model.logs.length) model.holeBox = checkBox(model.words.holes, true);
  if (model.collars.length) model.nameBox = checkBox(model.words.names, model.collars.length <= 60);
  byId("exaggeration").value = Math.round(Math.hypot(model.half[0], model.half[1]) / model.half[2] / 8);
  byId("cut").addEventListener("input", () => (view.facing = [Math.sin(view.azimuth), Math.cos(view.azimuth), 0]));
  document.addEventListener("input", draw);
  window.addEventListener("resize", draw);
  stage.addEventListener("contextmenu", (event) => event.preventDefault());
  stage.addEventListener("pointermove", (event) => {
    if (!event.buttons) return;
    if (event.buttons > 1 || event.shiftKey) {
      view.pan = [view.pan[0] + event.movementX * devicePixelRatio, view.pan[1] - event.movementY * devicePixelRatio];
    } else {
      view.azimuth += event.movementX / 150;
      view.tilt = Math.min(Math.max(view.tilt + event.movementY / 150, -Math.PI / 2), Math.PI / 2);
    }
    draw();
  });
  stage.addEventListener("wheel", (event) => {
    event.preventDefault();
    const factor = event.deltaY < 0 ? 1.15 : 1 / 1.15;
    view.zoom *= factor;
    view.pan = view.pan.map((value) => value * factor);
    draw();
  });
  draw();
}

document.title = document.querySelector("h1").textContent = model.title;
document.querySelectorAll("[data-word]").forEach((one) => (one.textContent = model.words[one.dataset.word]));
byId("crs").textContent = model.crs;
if (gl) start();
else document.querySelector("main").textContent = model.words.failed;
