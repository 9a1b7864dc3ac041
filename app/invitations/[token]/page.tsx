import type { ReactNode } from "react";
import { findInvitation } from "../../../lib/course/accounts/invitations.ts";
import { DeadLink } from "../../_components/dead-link.tsx";
import { PageHeading } from "../../_components/page-heading.tsx";
import { SignUpOrAccept } from "../../_forms/sign-up-or-accept.tsx";
import { accept, signUpAndAccept } from "./actions.ts";

const HEADINGS = {
  setup: {
    title: "Set up Tieline",
    detail: "This account will be the administrator, who can teach and invite others.",
  },
  teach: { title: "Teach with Tieline", detail: "You are invited to create courses of your own." },
};

export default async function InvitationPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  const invitation = await findInvitation(token);
  if (!invitation) return <DeadLink />;
  return (
    <div className="narrow">
      <PageHeading {...HEADINGS[invitation.purpose]} />
      <SignUpOrAccept
        path={`/invitations/${token}`}
        accept={{ action: accept.bind(null, token), submitLabel: "Accept" }}
        signUp={{ action: signUpAndAccept.bind(null, token), submitLabel: "Create account" }}
      />
    </div>
  );
}
