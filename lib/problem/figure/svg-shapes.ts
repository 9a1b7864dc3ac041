import { escapeHtml } from "../present/markdown.ts";
import { RESOLUTION } from "./drawing.ts";
import { offsetsOf, type Point } from "./frame.ts";

// Lines are stretched over the plot, while text and symbols are set in pixels, so that they keep their size on a phone.

export function stretched(content: string): string {
  const viewBox = `0 0 ${RESOLUTION} ${RESOLUTION}`;
  return `<svg viewBox="${viewBox}" preserveAspectRatio="none" overflow="visible">${content}</svg>`;
}

/** Goes inside `stretched`. */
export function pathSvg(paths: Point[][], className: string): string {
  const vertex = ([x, y]: Point): string => `${Math.round(x * RESOLUTION)} ${Math.round((1 - y) * RESOLUTION)}`;
  const commands = paths.map((path) => `M${path.map(vertex).join("L")}`);
  return `<path class="${className}" d="${commands.join("")}"/>`;
}

/** `content` in pixels, with its origin at a point of the plot. */
export function pinned(point: Point, content: string): string {
  const { left, top } = offsetsOf(point);
  return `<svg x="${left}" y="${top}" overflow="visible">${content}</svg>`;
}

export function textSvg(point: Point, words: string, className: string): string {
  const { left, top } = offsetsOf(point);
  return `<text class="${className}" x="${left}" y="${top}">${escapeHtml(words)}</text>`;
}
