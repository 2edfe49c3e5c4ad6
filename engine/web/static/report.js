// The report in its frame. It scrolls with the page, under a bar that names the file in view.

export function showReport(place, onLoad) {
  const frame = place.querySelector("iframe");
  const bar = place.querySelector(".report-bar");
  const loaded = new Promise((done) => frame.addEventListener("load", done, { once: true }));
  const topOf = (part) => frame.getBoundingClientRect().top + part.getBoundingClientRect().top;
  const resize = () => (frame.style.height = `${frame.contentDocument.documentElement.offsetHeight + 4}px`);

  function goTo(id) {
    const part = frame.contentDocument.getElementById(id);
    if (!part) return;
    frame.contentWindow.location.replace(`${frame.src}#${id}`); // A report of many files shows only its target.
    requestAnimationFrame(() => {
      resize();
      frame.contentWindow.scrollTo(0, 0);
      part.tabIndex = -1;
      part.focus({ preventScroll: true });
      window.scrollBy(0, topOf(part) - bar.offsetHeight - 4);
    });
  }

  function nameFileInView() {
    if (!frame.isConnected) return window.removeEventListener("scroll", nameFileInView);
    const sections = [...frame.contentDocument.querySelectorAll("[data-place]")];
    const edge = bar.getBoundingClientRect().bottom + 30;
    const inView = sections.findLast((section) => section.offsetHeight && topOf(section) <= edge);
    if (sections.length) bar.querySelector("[data-place]").textContent = inView?.dataset.place ?? "The report";
  }

  for (const link of place.querySelectorAll("[data-shows]")) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      loaded.then(() => goTo(link.dataset.shows));
    });
  }

  loaded.then(() => {
    const report = frame.contentDocument;
    if (!report) return;
    report.documentElement.classList.add("framed");
    new ResizeObserver(resize).observe(report.documentElement);
    resize();
    report.addEventListener("click", (event) => {
      const link = event.target.closest("a[href^='#']");
      if (!link) return;
      event.preventDefault();
      goTo(link.getAttribute("href").slice(1));
    });
    window.addEventListener("scroll", nameFileInView, { passive: true });
    onLoad(report);
  });
}
