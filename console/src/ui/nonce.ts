/** Lets the editor and the dialogs add their styles under the content security policy. */
export const STYLE_NONCE = document.querySelector<HTMLMetaElement>('meta[property=csp-nonce]')?.nonce ?? '';
