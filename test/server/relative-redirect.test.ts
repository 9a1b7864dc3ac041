import { expect, test } from "vitest";
import { withRelativeRedirect } from "../../lib/server/auth/relative-redirect.ts";

test.each([
  ["http://localhost:3000", "/"],
  ["http://localhost:3000/sign-in?error=x", "/sign-in?error=x"],
  ["http://localhost:3000//other.example/a", "/other.example/a"],
  ["https://homework.example.edu/", "https://homework.example.edu/"],
])("a redirect to %s goes to %s, with its cookies", (location, expected) => {
  const headers = [
    ["location", location],
    ["set-cookie", "a=1"],
    ["set-cookie", "b=2"],
  ];
  const response = withRelativeRedirect(
    new Response(null, { status: 302, headers }),
    "http://localhost:3000/api/auth/x",
  );
  expect([response.status, response.headers.get("location")]).toEqual([302, expected]);
  expect(response.headers.getSetCookie()).toEqual(["a=1", "b=2"]);
});
