// Keeps a page with many snippets responsive: far ones wait, and near ones take one frame each.

const waiting = new WeakMap<Element, () => void>();
let observer: IntersectionObserver | undefined;

/** Calls back when the element comes within a screen of the view, until `stopWatching`. */
export function watchNearness(element: Element, onNear: () => void): void {
  waiting.set(element, onNear);
  observer ??= new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) if (isIntersecting) waiting.get(target)!();
    },
    { rootMargin: '100%' },
  );
  observer.observe(element);
}

export function stopWatching(element: Element): void {
  observer?.unobserve(element);
}

let lastTurn = Promise.resolve();

/** Resolves after the next frame is drawn. A hidden page draws none, so a timer stands in. */
function afterFrame(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, document.hidden ? 0 : 100);
  });
}

/** Resolves at once for the first caller, and a frame later for each that follows, so that no frame has many to draw. */
export function takeTurn(): Promise<void> {
  const turn = lastTurn;
  lastTurn = turn.then(afterFrame);
  return turn;
}
