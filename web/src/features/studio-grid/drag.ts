import { type PointerEvent as ReactPointerEvent, type RefObject, useEffect, useRef } from 'react';

/** A finger that moves sooner than this is scrolling. */
const HOLD_MS = 300;
/** A pointer that moves less than this has not moved. */
const SLACK_PX = 8;
const EDGE_PX = 40;
const SCROLL_PX = 6;

export interface Point {
  readonly x: number;
  readonly y: number;
}

interface Handlers {
  readonly onMove: (to: Point) => void;
  readonly onDrop: (at: Point) => void;
  readonly onCancel: () => void;
}

/**
 * Dragging within a box that scrolls, by mouse or by holding a finger down. The browser's own drag and drop
 * does not work by touch everywhere. Call what it gives when a pointer goes down.
 */
export function useDrag(
  box: RefObject<HTMLElement | null>,
): (down: ReactPointerEvent, handlers: Handlers) => void {
  const dragging = useRef(false);
  const stop = useRef<() => void>(undefined);
  useEffect(() => {
    const listening = new AbortController();
    const hold = (event: Event): void => {
      if (dragging.current && event.cancelable) event.preventDefault();
    };
    // A browser lets scrolling be prevented only by a listener that was there before the touch began.
    for (const type of ['touchmove', 'contextmenu'])
      box.current?.addEventListener(type, hold, { passive: false, signal: listening.signal });
    return () => {
      listening.abort();
      stop.current?.();
    };
  }, [box]);

  return (down, { onMove, onDrop, onCancel }) => {
    if (!down.isPrimary || down.button !== 0) return;
    stop.current?.();
    const listening = new AbortController();
    const { signal } = listening;
    const byTouch = down.pointerType !== 'mouse';
    const origin = { x: down.clientX, y: down.clientY };
    let point = origin;
    let moved = false;

    const follow = (): void => {
      if (signal.aborted) return;
      if (moved && box.current) scrollNearEdges(box.current, point);
      onMove(point);
      requestAnimationFrame(follow);
    };
    const begin = (): void => {
      dragging.current = true;
      follow();
    };
    const timer = byTouch ? setTimeout(begin, HOLD_MS) : undefined;
    const end = (): void => {
      clearTimeout(timer);
      listening.abort();
      dragging.current = false;
    };
    const cancel = (): void => {
      end();
      onCancel();
    };
    const move = ({ clientX: x, clientY: y }: PointerEvent): void => {
      point = { x, y };
      moved ||= Math.hypot(x - origin.x, y - origin.y) > SLACK_PX;
      if (!moved || dragging.current) return;
      if (byTouch) end();
      else begin();
    };
    const release = (): void => {
      if (!dragging.current || !moved) return cancel();
      end();
      swallowClick();
      onDrop(point);
    };
    stop.current = end;
    addEventListener('pointermove', move, { signal });
    addEventListener('pointerup', release, { signal });
    addEventListener('pointercancel', cancel, { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && cancel(), { signal });
  };
}

/** Letting go of the mouse is also a click on whatever holds both ends of the drag. */
function swallowClick(): void {
  const swallow = (click: Event): void => click.stopPropagation();
  addEventListener('click', swallow, { capture: true, once: true });
  setTimeout(() => removeEventListener('click', swallow, { capture: true }));
}

function scrollNearEdges(box: HTMLElement, { x, y }: Point): void {
  const { left, right, top, bottom } = box.getBoundingClientRect();
  const step = (at: number, low: number, high: number): number =>
    SCROLL_PX * (Number(at > high - EDGE_PX) - Number(at < low + EDGE_PX));
  // On a phone, the menu covers the end of the window.
  const covered = parseFloat(getComputedStyle(document.documentElement).scrollPaddingBottom) || 0;
  box.scrollBy(step(x, left, right), step(y, Math.max(top, 0), Math.min(bottom, innerHeight - covered)));
}
