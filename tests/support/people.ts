import { randomBytes } from 'node:crypto';

const PASSWORD = 'a password for tests';
const unique = (start) => `${start}-${randomBytes(4).toString('hex')}`;

/** A new, signed-in user with one new role for each list of grants, or each whole role, that is given. */
export async function userWith(admin, ...roles) {
  const codes = roles.map(() => unique('role'));
  for (const [index, role] of roles.entries()) {
    await admin.must('PUT', `/api/auth/roles/${codes[index]}`, {
      label: 'Test',
      ...(Array.isArray(role) ? { grants: role } : role),
    });
  }
  const login = unique('user');
  const { id } = await admin.must('POST', '/api/auth/users', {
    login,
    password: PASSWORD,
    roles: codes,
  });
  return { ...(await admin.signIn(login, PASSWORD, admin.code)), id, roles: codes };
}

/** The signed-in administrator of a new tenant. */
export async function newTenant(admin) {
  const code = unique('tenant');
  await admin.must('POST', '/api/auth/tenants', { code, adminPassword: PASSWORD });
  return { ...(await admin.signIn('admin', PASSWORD, code)), code };
}
