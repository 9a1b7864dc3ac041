import type { ReactNode } from "react";
import { findResetAccount } from "../../../lib/course/accounts/reset-password.ts";
import { DeadLink } from "../../_components/dead-link.tsx";
import { PageHeading } from "../../_components/page-heading.tsx";
import { NewPasswordField } from "../../_forms/account-fields.tsx";
import { ActionForm } from "../../_forms/action-form.tsx";
import { saveResetPassword } from "./actions.ts";

export default async function ResetPasswordPage(props: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await props.params;
  const account = await findResetAccount(token);
  if (!account) return <DeadLink />;
  return (
    <div className="narrow">
      <PageHeading title="Choose a new password" detail={`For ${account.email}. It signs out every other browser.`} />
      <ActionForm action={saveResetPassword.bind(null, token)} submitLabel="Save and sign in">
        <NewPasswordField label="New password" />
      </ActionForm>
    </div>
  );
}
