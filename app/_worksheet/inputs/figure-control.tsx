import { useId, useState, type ReactNode } from "react";
import type { FigureInput } from "../../../lib/problem/present/views.ts";
import { InlineHtml } from "../../_components/html.tsx";
import { joinAnswer, VERBATIM, type ControlProps } from "./control.ts";
import { FigureCanvas } from "./figure-canvas.tsx";
import { cellFor, cellsOf, describeHandle, handleName, numberIn } from "./figure-cells.ts";
import { LiveReading } from "./live-reading.tsx";

/** A figure to place the answer on, and boxes that show where it is and can set it too. */
export function FigureControl(props: ControlProps<FigureInput>): ReactNode {
  const { input, label, text, onChange, isLocked, decimalMark } = props;
  const { picture, coordinates, handles } = input;
  const id = useId();
  const [spoken, setSpoken] = useState("");
  const cells = cellsOf(text, input);

  function move(handle: number, position: number[]): void {
    const moved = [...cells];
    for (const [axis, cell] of handles[handle].entries()) moved[cell] = cellFor(position[axis], { decimalMark });
    onChange(joinAnswer(moved));
    setSpoken(describeHandle(handle, moved, input));
  }

  function box(handle: number, axis: number): ReactNode {
    const cell = handles[handle][axis];
    // Whatever is not written as a handle would write it gets the usual "Read as".
    const reading = { kind: "number", asked: coordinates[axis].asked, symbolHtml: "", unitHtml: "" } as const;
    return (
      <td key={axis}>
        <input
          {...VERBATIM}
          aria-label={`${handleName(handle, input)}, ${coordinates[axis].name}`}
          value={cells[cell]}
          readOnly={isLocked}
          onChange={(event) => onChange(joinAnswer(cells.with(cell, event.target.value.replaceAll(";", ""))))}
        />
        {cells[cell] !== cellFor(numberIn(cells[cell]), { decimalMark }) && (
          <LiveReading text={cells[cell]} input={reading} decimalMark={decimalMark} />
        )}
      </td>
    );
  }

  return (
    <>
      {typeof picture !== "string" ? (
        <FigureCanvas {...{ input, picture, cells }} onMove={isLocked ? undefined : move} describedBy={`${id}-how`} />
      ) : (
        <p className="figure-failure">{picture}</p>
      )}
      <p id={`${id}-how`} className="note" hidden={isLocked || typeof picture === "string"}>
        Click, tap or drag to place {handles.length > 1 ? "each end" : "the point"}. Arrow keys move it, farther with
        Shift. Or type the numbers.
      </p>
      <p className="figure-spoken" aria-live="polite">
        {spoken}
      </p>
      <table className="answer-cells figure-boxes" aria-label={label}>
        <thead>
          <tr>
            <td />
            {coordinates.map(({ titleHtml }, axis) => (
              <th key={axis} scope="col">
                <InlineHtml html={titleHtml} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {handles.map((_, handle) => (
            <tr key={handle}>
              <th scope="row">{handleName(handle, input)}</th>
              {coordinates.map((_, axis) => box(handle, axis))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
