import { describe, expect, test } from "vitest";
import { acceptInvitation, signUpByInvitation } from "../../lib/course/accounts/accept-invitation.ts";
import { createSetupLink } from "../../lib/course/accounts/create-setup-link.ts";
import { findInvitation } from "../../lib/course/accounts/invitations.ts";
import { endSessions, findSessionUser } from "../../lib/course/accounts/sessions.ts";
import { inviteTeacher, listTeachers } from "../../lib/course/accounts/teachers.ts";
import { verifyLogin } from "../../lib/course/accounts/verify-login.ts";
import { createCourse } from "../../lib/course/courses/create-course.ts";
import { signUpStudent } from "../../lib/course/roster/sign-up-student.ts";
import { safeReturnPath } from "../../lib/server/auth/return-path.ts";
import { database } from "../../lib/server/database.ts";
import { COURSE_SETTINGS, createClassroom, createTeacher, newAccount, tokenOf } from "./support/classroom.ts";

test("of several set-up links used at once, one makes an administrator and the rest are void", async () => {
  const tokens = (await Promise.all([1, 2, 3].map(createSetupLink))).map(tokenOf);
  await Promise.allSettled([...tokens, ...tokens].map((token) => signUpByInvitation({ token, account: newAccount() })));

  expect(await database().user.findMany()).toMatchObject([{ isAdministrator: true, canTeach: true }]);
  expect(await Promise.all(tokens.map(findInvitation))).toEqual([null, null, null]);
  expect(await createSetupLink()).toBeNull();
});

describe("an invitation to teach", () => {
  async function invite() {
    const { userId } = await createTeacher();
    await database().user.update({ where: { id: userId }, data: { isAdministrator: true } });
    return tokenOf(await inviteTeacher({ userId }));
  }

  test("lets one existing account create courses, and grants no more", async () => {
    const classroom = await createClassroom();
    const [{ userId }, second, token] = [await classroom.enroll(), await classroom.enroll(), await invite()];
    await expect(createCourse({ userId, settings: COURSE_SETTINGS })).rejects.toMatchObject({ kind: "forbidden" });

    await acceptInvitation({ token, userId });
    await expect(createCourse({ userId, settings: COURSE_SETTINGS })).resolves.toBeTypeOf("string");
    await expect(inviteTeacher({ userId })).rejects.toMatchObject({ kind: "not-found" });
    await expect(listTeachers({ userId })).rejects.toMatchObject({ kind: "not-found" });
    await expect(acceptInvitation({ token, userId: second.userId })).rejects.toThrow(/used or has expired/);
  });

  test("expires", async () => {
    const token = await invite();
    await database().invitation.updateMany({ data: { expiresAt: new Date(Date.now() - 1) } });
    await expect(signUpByInvitation({ token, account: newAccount() })).rejects.toThrow(/used or has expired/);
  });

  test("is not used up by a sign-up that fails, and is not stored as sent", async () => {
    const [{ account }, token] = [await createTeacher(), await invite()];
    await expect(signUpByInvitation({ token, account })).rejects.toThrow(/already an account/);
    expect(await findInvitation(token)).toEqual({ purpose: "teach" });
    expect(JSON.stringify(await database().invitation.findMany())).not.toContain(token);
  });
});

describe("signing in", () => {
  test("takes the address in any case, against an argon2id hash", async () => {
    const { userId, account } = await createTeacher();
    expect(await verifyLogin({ ...account, email: ` ${account.email.toUpperCase()} ` })).toMatchObject({ userId });
    const { passwordHash } = await database().user.findUniqueOrThrow({ where: { id: userId } });
    expect(passwordHash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
  });

  test("gives one answer to every kind of failure", async () => {
    const { account } = await createTeacher();
    const logins = [{ ...account, password: "wrong" }, newAccount(), { ...account, email: "a\0b" }, { email: 1 }, null];
    for (const login of logins) expect(await verifyLogin(login)).toBeNull();
  });

  test("takes an accent however the keyboard composed it", async () => {
    const account = { ...newAccount(), password: "mot de pass\u00e9" };
    await signUpStudent({ joinCode: (await createClassroom()).joinCode, account });
    expect(await verifyLogin({ ...account, password: "mot de passe\u0301" })).not.toBeNull();
  });

  test("ending sessions voids those that exist, and not the next", async () => {
    const { userId, account } = await createTeacher();
    const before = await verifyLogin(account);
    await endSessions({ userId });
    expect(await findSessionUser(before)).toBeNull();
    expect(await findSessionUser(await verifyLogin(account))).toMatchObject({ id: userId });
  });

  test("returns only to a page of this site", () => {
    expect(safeReturnPath("/join/ABCD-2345")).toBe("/join/ABCD-2345");
    for (const path of ["//other.example", "/\\other.example", "https://other.example", "/a\n", ["/a"], undefined]) {
      expect(safeReturnPath(path)).toBe("/");
    }
  });
});

test.each([
  [{ name: "  " }, "The name is missing."],
  [{ name: "A\0B" }, "The name holds a control character"],
  [{ name: "x".repeat(101) }, "at most 100 characters"],
  [{ email: "nobody" }, "should look like name@example.edu"],
  [{ password: "short" }, "at least 8 characters"],
  [{ password: "x".repeat(201) }, "at most 200 characters"],
])("sign-up names the fault in %j", async (fault, message) => {
  const { joinCode } = await createClassroom();
  await expect(signUpStudent({ joinCode, account: { ...newAccount(), ...fault } })).rejects.toThrow(message);
});
