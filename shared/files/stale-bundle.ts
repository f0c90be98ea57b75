/** How the `profile.zip` beside a plugin's `profile/` differs from the files saved there. */
export type StaleBundle =
  | { readonly unreadable: true }
  | { readonly changed: readonly string[]; readonly missing: readonly string[]; readonly extra: readonly string[] };
