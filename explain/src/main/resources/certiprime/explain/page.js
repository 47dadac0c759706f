document.addEventListener("click", async (event) => {
  const button = event.target.closest("button");
  if (!button) return;
  const digits = button.parentElement.querySelector("code");
  try {
    await navigator.clipboard.writeText(digits.textContent);
    button.textContent = "copied";
  } catch {
    // Without a clipboard, show the digits and select them.
    digits.closest("details").open = true;
    getSelection().selectAllChildren(digits);
    button.textContent = "selected";
  }
  setTimeout(() => (button.textContent = "copy"), 1500);
});
