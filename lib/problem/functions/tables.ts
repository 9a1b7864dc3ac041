import { interpolate, linearFit, trapezoid } from "../../thermo/index.ts";
import { generic, listOf, recordOf } from "../expression/types.ts";
import { declareFunction, type FunctionDeclaration } from "./declaration.ts";

const X = generic({ X: 1 });
const Y = generic({ Y: 1 });
const TABLE = { x: listOf(X), y: listOf(Y) };

export const TABLE_FUNCTIONS: FunctionDeclaration[] = [
  declareFunction({
    name: "interpolate",
    summary: "Linear interpolation in a table whose x rises or falls throughout. It never extrapolates.",
    parameters: { ...TABLE, at: X },
    returns: Y,
    formula: String.raw`y_k + (y_{k+1} - y_k)\,\frac{x - x_k}{x_{k+1} - x_k}`,
    run: ({ x, y, at }) => interpolate(x, y, at),
  }),
  declareFunction({
    name: "linearFit",
    summary: "The least-squares straight line through the points. Temperatures count from absolute zero.",
    parameters: TABLE,
    returns: recordOf({ slope: generic({ Y: 1, X: -1 }), intercept: Y }),
    run: ({ x, y }) => linearFit(x, y),
  }),
  declareFunction({
    name: "trapezoid",
    summary: "The integral of y over x by the trapezoid rule, from the first point to the last.",
    parameters: TABLE,
    returns: generic({ X: 1, Y: 1 }),
    formula: String.raw`\sum_k \frac{y_k + y_{k+1}}{2}\,(x_{k+1} - x_k)`,
    run: ({ x, y }) => trapezoid(x, y),
  }),
];
