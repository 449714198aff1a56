/** The reminder to send to a dog's owner, or undefined where there is no such dog. */
export async function reminderFor(id, { baseUrl, fetch = globalThis.fetch }) {
  const response = await fetch(`${baseUrl}/dogs/${id}`);
  if (response.status === 404) return undefined;
  const { name, owner } = await response.json();
  return { to: owner.email, text: `${name} is due for a check-up.` };
}
