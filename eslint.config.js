import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

// Top to bottom: a layer imports only from those after it.
const PURE_LAYERS = ["problem", "units", "thermo"];
const IMPURE_IMPORTS = ["node:*", "next", "next/*", "react", "@prisma/*", "**/app/**", "**/server/**", "**/course/**"];

const pureLayerRules = PURE_LAYERS.map((layer, position) => ({
  files: [`lib/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      { patterns: [...IMPURE_IMPORTS, ...PURE_LAYERS.slice(0, position).map((above) => `../**/${above}/**`)] },
    ],
    "no-restricted-globals": ["error", "Date", "process", "fetch", "performance"],
  },
}));

export default defineConfig(
  { ignores: [".next*/", "dist/", "next-env.d.ts", "**/generated/", "test-results/", "playwright-report/"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ["**/*.js"],
    languageOptions: { globals: { process: "readonly", console: "readonly", URL: "readonly" } },
  },
  {
    files: ["app/**/*.{ts,tsx}", "bin/**/*.ts", "lib/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["app/**"], extends: [reactHooks.configs.flat.recommended, next.configs["core-web-vitals"]] },
  ...pureLayerRules,
);
