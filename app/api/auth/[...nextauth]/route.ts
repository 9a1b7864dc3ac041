import { NextRequest } from "next/server";
import { handlers } from "../../../../lib/server/auth/next-auth.ts";
import { respondToFailure } from "../../http-error.ts";
import { readBody } from "../../read-body.ts";

export const { GET } = handlers;

/** next-auth would read a body of any size. */
export async function POST(request: NextRequest): Promise<Response> {
  try {
    const { url, method, headers } = request;
    return await handlers.POST(new NextRequest(url, { method, headers, body: await readBody(request) }));
  } catch (error) {
    return respondToFailure(error);
  }
}
