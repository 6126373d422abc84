import type { ReplyTo, ROUTES } from '@ballast/contracts/api';
import { createContext, use } from 'react';
import { observed } from './observed';

const KEY = 'ballast.token';

/** Kept in session storage, so it ends with the tab. */
export const token = observed(sessionStorage.getItem(KEY));
export const wasRefused = observed(false);

export function signIn(secret: string): void {
  sessionStorage.setItem(KEY, secret);
  wasRefused.set(false);
  token.set(secret);
}

export function signOut({ refused = false } = {}): void {
  sessionStorage.removeItem(KEY);
  wasRefused.set(refused);
  token.set(null);
}

export function takeTokenFromAddress(): void {
  const secret = new URLSearchParams(location.hash.slice(1)).get('token');
  if (!secret) return;
  history.replaceState(history.state, '', location.pathname + location.search);
  signIn(secret);
}

export type User = ReplyTo<typeof ROUTES.whoAmI>;
export const UserContext = createContext<User | null>(null);

/** The roles only decide what is shown. The gateway enforces them. */
export function useUser() {
  const user = use(UserContext)!;
  return { ...user, isAnalyst: user.role !== 'client', isAdministrator: user.role === 'administrator' };
}
