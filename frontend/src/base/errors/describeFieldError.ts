/** A message about one field; `field` is a dotted path, or empty for the whole form. */
export interface FieldError {
  field: string;
  message: string;
}

/** Rails and Ecto send the rest of a sentence that begins with the field. */
const STARTS_WITH_VERB = /^(?:is|are|can(?:not|['’]t)?|must|has|have|does|should|may|was)\b/;

/** Whether a message has the field's name in it, however it is spelled: "first name" for `user.firstName`. */
function namesField({ field, message }: FieldError): boolean {
  const name = field.slice(field.lastIndexOf('.') + 1);
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[^\p{L}\d]+/gu, '[ _-]?');
  return new RegExp(`(?<![\\p{L}\\d])${words}(?![\\p{L}\\d])`, 'iu').test(message);
}

/** A field's message as a sentence that stands alone. */
export function describeFieldError(error: FieldError): string {
  const { field, message } = error;
  if (!field || namesField(error)) return message;
  return STARTS_WITH_VERB.test(message) ? `${field} ${message}` : `${field}: ${message}`;
}
