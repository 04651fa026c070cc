// Reads the fields of a form, and gathers the reason for each refusal.
"use strict";

class Fields {
  refusals = [];

  // A figure is seldom right until its last digit, so nothing is said against the input being `typed` in.
  constructor(typed) {
    this.typed = typed;
  }

  // Undefined if it is refused.
  attempt(title, inputs, reader) {
    try {
      return reader();
    } catch (error) {
      if (!(error instanceof Loading.Refusal)) throw error;
      if (inputs.includes(this.typed)) return undefined;
      for (const input of inputs) input.ariaInvalid = "true";
      this.refusals.push(`${title}: ${error.message}.`);
    }
  }

  // `blank` if it is blank.
  read(title, input, reader, blank) {
    const text = input.value.trim();
    input.ariaInvalid = null;
    return text ? this.attempt(title, [input], () => reader(text)) : blank;
  }
}
