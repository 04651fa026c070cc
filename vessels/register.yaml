title: Example fleet register
authority: {name: Example Register of Shipping, initials: EX, government: Exampleland}
pages: [about.md]
