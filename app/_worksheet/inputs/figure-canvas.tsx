"use client";

import { useRef, type KeyboardEvent, type MouseEvent, type PointerEvent, type ReactNode } from "react";
import { fromPlot, offsetsOf, toPlot, type Point } from "../../../lib/problem/figure/frame.ts";
import type { FigureInput, Picture } from "../../../lib/problem/present/views.ts";
import { handleName, numberIn } from "./figure-cells.ts";

// As shares of the plot.
const FINE_STEP = 0.005;
const COARSE_STEP = 0.05;
const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

interface FigureCanvasProps {
  input: FigureInput;
  picture: Picture;
  cells: string[];
  /** Absent where the answer is only shown. */
  onMove?: (handle: number, position: number[]) => void;
  describedBy?: string;
}

/** The server's picture, with the student's point or tie line over it. */
export function FigureCanvas({ input, picture, cells, onMove, describedBy }: FigureCanvasProps): ReactNode {
  const { frame, plotHtml, notesHtml } = picture;
  const surface = useRef<HTMLDivElement>(null);
  const grip = useRef<Point>([0, 0]);
  const typed = input.handles.map((handle) =>
    toPlot(
      handle.map((cell) => numberIn(cells[cell])),
      frame,
    ),
  );
  const isPlaced = typed.map((point) => point.every(Number.isFinite));
  // A handle waits near the foot of the plot until it is placed, and stays in sight whatever is typed.
  const points = typed.map((point, index) => {
    const waiting = [(index + 1) / (typed.length + 1), 0.1];
    const shown = point.map((share, axis) => (Number.isFinite(share) ? share : waiting[axis]));
    return shown.map((share) => Math.min(Math.max(share, 0), 1)) as Point;
  });

  function move(index: number, point: Point): void {
    onMove?.(index, fromPlot(point, frame));
  }

  function pointerAt({ clientX, clientY }: MouseEvent): Point {
    const { left, bottom, width, height } = surface.current?.getBoundingClientRect() ?? new DOMRect();
    return [(clientX - left) / width, (bottom - clientY) / height];
  }

  // A click, not a press, so that a finger can still scroll the page across the figure.
  function placeNearest(event: MouseEvent<HTMLElement>): void {
    if (event.target !== event.currentTarget) return;
    const [x, y] = pointerAt(event);
    const distances = points.map((point, index) => (isPlaced[index] ? Math.hypot(point[0] - x, point[1] - y) : -1));
    const nearest = distances.indexOf(Math.min(...distances));
    move(nearest, [x, y]);
    event.currentTarget.querySelectorAll("button")[nearest]?.focus({ preventScroll: true });
  }

  function grab(index: number, event: PointerEvent): void {
    const [x, y] = pointerAt(event);
    grip.current = [points[index][0] - x, points[index][1] - y];
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function drag(index: number, event: PointerEvent): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const [x, y] = pointerAt(event);
    move(index, [x + grip.current[0], y + grip.current[1]]);
  }

  function nudge(index: number, event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    if (!direction || event.altKey || event.metaKey) return;
    event.preventDefault();
    const step = event.shiftKey ? COARSE_STEP : FINE_STEP;
    move(index, [points[index][0] + step * direction[0], points[index][1] + step * direction[1]]);
  }

  const [start, end] = points.map(offsetsOf);
  return (
    <figure className={`figure figure-${frame.kind}`}>
      <div className="figure-frame">
        <div className="figure-plot" dangerouslySetInnerHTML={{ __html: plotHtml }} />
        <div
          ref={surface}
          className="figure-surface"
          // Makes a screen reader pass the arrow keys on to the handles.
          role={onMove && "application"}
          aria-label={onMove && "Your answer on the figure"}
          onClick={onMove && placeNearest}
        >
          {end && !isPlaced.includes(false) && (
            <svg aria-hidden>
              <line x1={start.left} y1={start.top} x2={end.left} y2={end.top} />
            </svg>
          )}
          {points.map((point, index) => (
            <button
              key={index}
              type="button"
              className="figure-handle"
              style={offsetsOf(point)}
              data-placed={isPlaced[index]}
              disabled={!onMove}
              aria-label={handleName(index, input)}
              aria-describedby={describedBy}
              onPointerDown={(event) => grab(index, event)}
              onPointerMove={(event) => drag(index, event)}
              onKeyDown={(event) => nudge(index, event)}
            >
              {end && <span>{index + 1}</span>}
            </button>
          ))}
        </div>
      </div>
      <figcaption dangerouslySetInnerHTML={{ __html: notesHtml }} />
    </figure>
  );
}
