// A formula breaks across lines only between its terms. This shrinks one that is still too wide.

{
  /** Below this share of its size a formula is too small to read, and scrolls instead. */
  const SMALLEST = 0.55;

  const boxes = /** @type {HTMLElement[]} */ ([
    ...document.querySelectorAll("main :is(.formula p, .katex-display, .side, .start)"),
  ]);

  const fit = () => {
    for (const box of boxes) box.style.removeProperty("--fit");
    // All are measured before any is changed, so that the page is laid out once.
    const shares = boxes.map((box) => box.clientWidth / box.scrollWidth);
    boxes.forEach((box, index) => {
      // The margin allows for glyphs whose widths are rounded to pixels.
      const share = Math.max(SMALLEST, 0.96 * shares[index]);
      if (shares[index] < 1) box.style.setProperty("--fit", `${share}`);
    });
  };

  let width = 0;
  new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width !== width) requestAnimationFrame(fit);
    width = contentRect.width;
  }).observe(/** @type {Element} */ (document.querySelector("main")));
  document.fonts.addEventListener("loadingdone", fit);
  document.fonts.ready.then(fit);
}
