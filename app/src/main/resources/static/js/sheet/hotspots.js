const MOVES = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** Shows a drawing's targets, and makes them check boxes that share one stop of the Tab key. */
export function enableHotspots(picture) {
  const hotspots = [...picture.querySelectorAll('[data-release]')];
  picture.classList.add('picking');
  picture.setAttribute('role', 'group');
  hotspots.forEach((hotspot, index) => {
    hotspot.setAttribute('role', 'checkbox');
    hotspot.setAttribute('aria-label', hotspot.dataset.name);
    hotspot.tabIndex = index === 0 ? 0 : -1;
    hotspot.appendChild(document.createElementNS(picture.namespaceURI, 'title')).textContent = hotspot.dataset.name;
    hotspot.addEventListener('keydown', (event) => {
      if (event.key === ' ' || event.key === 'Enter') {
        event.preventDefault();
        hotspot.dispatchEvent(new MouseEvent('click', { bubbles: true }));
      } else if (event.key in MOVES) {
        event.preventDefault();
        const next = hotspots.at((index + MOVES[event.key]) % hotspots.length);
        hotspots.forEach((other) => { other.tabIndex = other === next ? 0 : -1; });
        next.focus();
      }
    });
  });
}
