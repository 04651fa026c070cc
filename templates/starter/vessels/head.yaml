# Every figure here is invented. Replace each with the ship's own, then run `loadline check`.
# A quantity carries its unit: 9 mm, 4.75 m, 23 ft 11 1/2 in. To use a key that starts with #, remove the "# ".
# For every key, run `loadline schema --markdown`.
name: $name
notes: The figures of this ship are invented.   # Markdown, shown on her page
# call_sign: EXAM
# official_number: "0755"
# port_of_registry: Example Harbour
