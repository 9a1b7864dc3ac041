import type { ReactNode } from "react";
import { requireUser } from "../../lib/server/auth/current-user.ts";
import { dotted } from "../_components/format.ts";
import { PageHeading } from "../_components/page-heading.tsx";
import { ActionForm } from "../_forms/action-form.tsx";
import { signOutEverywhere } from "./actions.ts";

export default async function AccountPage(): Promise<ReactNode> {
  const user = await requireUser("/account");
  return (
    <>
      <PageHeading title={user.name} detail={dotted(user.email, user.isDemo && "Demo account")} />
      <ActionForm action={signOutEverywhere} submitLabel="Sign out everywhere" isSecondary>
        <p>Left yourself signed in on a shared computer? This ends every session of your account, this one too.</p>
      </ActionForm>
    </>
  );
}
