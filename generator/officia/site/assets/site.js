// Copy buttons, and "/" to reach the search box.
"use strict";

async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page on plain http has no navigator.clipboard.
    const focused = document.activeElement;
    const field = document.createElement("textarea");
    field.className = "unseen";
    field.value = text;
    document.body.append(field);
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    focused.focus();
    return copied;
  }
}

document.documentElement.classList.add("scripted");

document.addEventListener("click", async ({ target }) => {
  if (!target.matches("[data-copy]")) return;
  const announcement = document.getElementById("announcement");
  const { copied, failed } = announcement.dataset;
  const outcome = (await copy(target.dataset.copy)) ? copied : failed;
  target.dataset.label ??= target.textContent;
  target.textContent = announcement.textContent = outcome;
  setTimeout(() => {
    target.textContent = target.dataset.label;
    announcement.textContent = "";
  }, 1500);
});

document.addEventListener("keydown", (event) => {
  const modified = event.ctrlKey || event.metaKey || event.altKey;
  if (event.key !== "/" || modified || event.target.matches("input, textarea, select")) return;
  event.preventDefault();
  document.querySelector("input[type=search]").focus();
});
