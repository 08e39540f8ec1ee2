/**
 * The one script of the pages, which work without it too. It sends a long form in the background whenever an answer
 * changes, and patches in the form that the server makes of it. If that fails, the form stays as it is.
 */
export const SCRIPT = `
const form = document.querySelector("form[data-live]");
const trouble = document.getElementById("trouble");
let queue = Promise.resolve();
let isUnsaved = false;
let isPressed = false;

form?.addEventListener("input", () => (isUnsaved = true));
form?.addEventListener("change", () => enqueue());
form?.addEventListener("submit", (event) => {
  event.preventDefault();
  if (isPressed) return;
  isPressed = isUnsaved = true;
  const { name, value } = event.submitter ?? {};
  enqueue({ name, value }).then(() => (isPressed = false));
});
addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());

// A finding that came or went in the middle of a click would move the button from under the pointer.
let released;
addEventListener("pointerdown", ({ target }) => {
  if (!target.closest("button, a, summary, .tick")) return;
  released = new Promise((resolve) => {
    for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => setTimeout(resolve), { once: true });
  });
});

function enqueue(button) {
  form.ariaBusy = "true";
  const last = queue
    .then(() => send(button))
    .catch(() => complain("The service could not be reached. Try again."))
    .then(() => queue === last && (form.ariaBusy = "false"));
  queue = last;
  return last;
}

async function send(button) {
  const data = new FormData(form);
  // A file that was refused must not go with every later request.
  for (const picker of form.querySelectorAll("[type=file]")) picker.value = "";
  if (button?.name) data.set(button.name, button.value);
  const body = form.enctype === "multipart/form-data" ? data : new URLSearchParams(data);
  const response = await fetch(location.href, { method: "POST", body });
  if (response.redirected) {
    isUnsaved = false;
    location.assign(response.url);
    return new Promise(() => addEventListener("pageshow", () => location.reload()));
  }
  if (response.status === 401) return complain("You are signed out. Sign in again in another tab, and then go on here.");
  if (response.status === 413) return complain("This is too large. The limits are 1 MB, and 10,000 answers in a form.");
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const next = page.getElementById(form.id);
  if (!next) return complain(page.getElementById("alert")?.textContent ?? "The service failed. Try again.");

  await released;
  trouble.textContent = "";
  // The list of faults stays while they are mended, until a button is pressed.
  const alert = document.getElementById("alert");
  if (!button && response.ok && alert) next.querySelector("div").append(alert.cloneNode(true));
  patchChildren(form, next);
  if (!response.ok) document.getElementById("alert")?.focus();
  const place = document.getElementById(next.dataset.focus + ":field");
  (place?.querySelector("input, select, textarea") ?? place?.querySelector("button"))?.focus();
}

function complain(message) {
  trouble.textContent = message + " Your answers are still here.";
}

// Elements that stay are kept, with their focus and whatever has been typed in them since the form was sent.
function patch(node, next, isReplaced) {
  if (node.nodeType !== Node.ELEMENT_NODE) return void (node.nodeValue = next.nodeValue);
  isReplaced ||= next.hasAttribute("data-replaced");
  const isAnswer = node.matches("input:not([type=hidden]), select, textarea");
  for (const name of new Set([...node.getAttributeNames(), ...next.getAttributeNames()])) {
    if (isAnswer && (name === "value" || name === "checked")) continue;
    if (next.hasAttribute(name)) node.setAttribute(name, next.getAttribute(name));
    else if (name !== "open") node.removeAttribute(name);
  }
  if (!isAnswer) patchChildren(node, next, isReplaced);
  else if (isReplaced) Object.assign(node, { value: next.value, checked: next.checked });
}

function patchChildren(parent, next, isReplaced) {
  const identify = (node) => [node.nodeName, node.id, node.type, node.name].join();
  const unmatched = [...parent.childNodes];
  const wanted = [...next.childNodes].map((child) => {
    const index = unmatched.findIndex((each) => identify(each) === identify(child));
    if (index < 0) return child;
    const [kept] = unmatched.splice(index, 1);
    patch(kept, child, isReplaced);
    return kept;
  });
  for (const child of unmatched) child.remove();
  // Moving an element would take its focus, so the other nodes are put around those that stay.
  let place = parent.firstChild;
  for (const child of wanted) {
    if (child.parentNode === parent && child.nodeType === Node.ELEMENT_NODE) place = child;
    if (child === place) place = child.nextSibling;
    else parent.insertBefore(child, place);
  }
}
`;
