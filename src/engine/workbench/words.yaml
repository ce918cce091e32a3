# What the workbench calls each key, and what it puts in a new one. `words.rs` says what each column means.
# A key that is missing here still gets its field, under its own name and with the schema's description.
# `*` stands for any member of a list or a map, and `part` for a part of any shape.

title: {label: Title, about: "", as: line}
statement:
  label: What the student is asked
  about: Put mathematics between dollar signs, as in `$I_x$`. `{{ h }}` inserts the value named h.
  as: prose
units: {label: Units, about: "", short: length}
units.length: {label: Lengths in, unset: not stated}
units.force: {label: Forces in, suggest: [N, kN, lb, kip]}
units.stress: {label: Stresses in, suggest: [Pa, kPa, MPa, psi, ksi]}
id: {label: Short name, rare: true, about: Students' answers go by it. Without one it is the file's name.}
notes: {label: Notes for the solution, rare: true, as: prose, about: Students see these only with the solution.}
tolerance: {label: How near an answer must be, rare: true, example: 1%}
working_points: {label: Points for a student's own table, rare: true, about: ""}
student: {label: Student, as: line, rare: true}
author: {label: Author, as: line, rare: true, about: ""}
course: {label: Course, as: line, rare: true, about: ""}
date: {label: Date, as: line, rare: true, about: ""}
format: {label: Version of the format, rare: true, about: ""}

given:
  label: Named values and random numbers
  about: Use a name in place of any size. Each student gets their own number from a range or a list.
  add: Add a value
  names: [a, b, c]
given.*:
  label: Value
  ways:
    - [Fixed, "1"]
    - [Random in a range, "{from: 4, to: 8, step: 1}"]
    - [Random from a list, "{one_of: [4, 6, 8]}"]
given.*.from: {label: From}
given.*.to: {label: To}
given.*.step: {label: In steps of}
given.*.one_of: {label: One of, add: Add an option, start: "10"}
given.*.one_of.*: {label: Option}
symbols:
  label: Symbols
  about: Letters that stay in the answers, as in bh³/12.
  add: Add a symbol
  names: [a, b, h]
  start: "4"
symbols.*: {label: Drawn as if it were}
require:
  label: Conditions on random numbers
  about: Numbers that break one of these are drawn again.
  add: Add a condition
require.*: {label: Condition, as: line, example: b > 5 t}

section: {label: Cross-section, about: "An area made of shapes, holes and rolled steel.", add: Add a part}
sections: {label: Sections to compare, about: Several areas side by side., add: Add a section, names: [first, second, third]}
sections.*: {label: Parts, add: Add a part}
wire: {label: Wire, about: "A bent rod of lines, arcs and curves.", add: Add a part}
body: {label: Body, about: "Solids, shells, plates, rods and particles.", add: Add a part}
mass: {label: Mass of the whole, about: For a body that is of one material throughout.}
actions: {label: Forces on the section, about: "Give any of these, and the section has stresses."}
actions.N: {label: Axial force, letter: N, about: Positive in tension.}
actions.V: {label: Shear, letter: V}
actions.M_x: {label: Moment, letter: M_x, about: Positive compresses the top.}
actions.M_y: {label: Moment, letter: M_y, about: Positive compresses the right.}
cuts: {label: Cuts for shear flow, about: "Levels at which to find Q, the shear flow and the shear stress.", add: Add a cut, names: [cut], start: "{y: 1}"}
cuts.*.y: {label: At the height, letter: y}

loads:
  label: Loads
  about: Forces, couples, spread loads and fluids.
  begin:
    - - Beam on supports
      - "Reactions, and shear and moment diagrams."
      - "{points: {A: [0, 0], B: [6, 0]}, supports: {A: pin, B: roller}, loads: [{force: 10, angle: -90, at: [2, 0]}]}"
    - - Fluid on a wall
      - The force of still water, and where it acts.
      - "{units: m, loads: [{fluid: water, surface: 3, from: [0, 0], to: [0, 4], width: 1, side: left}]}"
loads.*:
  label: Load
  ways:
    - [Force, "{force: 10, angle: -90, at: [1, 0]}"]
    - [Force by components, "{force: [0, -10], at: [1, 0]}"]
    - [Couple, "{couple: 5, at: [1, 0]}"]
    - [Spread load, "{distributed: 2, x: [0, 4]}"]
    - [Rising or falling load, "{distributed: [0, 2], x: [0, 4]}"]
    - [Load on any line, "{distributed: 2, from: [0, 0], to: [4, 3], angle: }"]
    - [Varying load on any line, "{distributed: [0, 2], from: [0, 0], to: [4, 3], angle: }"]
    - [Fluid, "{fluid: water, surface: 3, from: [0, 0], to: [0, 4], width: 1, side: left, through: }"]
loads.*.name: {label: Name, rare: true, about: To ask about this load alone.}
loads.*.force: {label: Force, ways: [], each: [Along x, Along y]}
loads.*.angle: {label: "Angle from x, degrees", about: −90 is downward.}
loads.*.couple: {label: Moment, about: Positive anticlockwise.}
loads.*.distributed: {label: Load per length, ways: [], each: [At the start, At the end]}
loads.*.x: {label: Acts over, ways: [], each: [From x, To x]}
loads.*.at: {label: Acts at}
loads.*.from: {label: From}
loads.*.to: {label: To}
loads.*.through: {label: A third point for a curved wall}
loads.*.fluid: {label: Fluid, about: "A name, a density or a specific weight.", suggest: [water, seawater, oil, mercury]}
loads.*.surface: {label: Surface at, letter: y}
loads.*.width: {label: Width into the page}
loads.*.side: {label: The fluid is on the, about: Facing from the start to the end., options: [[left, left], [right, right]]}
supports: {label: Supports, about: Each stands at one of the named points., add: Add a support, keys: points}
supports.*:
  label: Support
  ways: [[Pin, pin], [Roller, roller], [Fixed, fixed], [Roller on a slope, "{roller: 60}"]]
supports.*.roller: {label: "Angle of its force, degrees"}
member: {label: A longer or bent beam, about: Its ends and corners in order., ways: [], add: Add a corner, start: "[0, 0]"}
member.*: {label: Corner}

points: {label: Named points, about: "For supports, loads and questions. O is the origin.", add: Add a point, names: [A, B, D, E, F, G, H], start: "[0, 0]"}
points.*: {label: Its place}
axes: {label: Named axes, about: "To ask about other axes than x, y and those through the centroid.", add: Add an axis, names: [aa, bb]}
axes.*:
  label: Axis
  ways:
    - [Level, "{y: 0}"]
    - [Upright, "{x: 0}"]
    - [At an angle, "{through: [0, 0], angle: 30}"]
    - [In space, "{through: [0, 0, 0], direction: x}"]
axes.*.x: {label: At, letter: x}
axes.*.y: {label: At, letter: y}
axes.*.through: {label: Through}
axes.*.angle: {label: "Angle from x, degrees"}
axes.*.direction: {label: Direction, as: direction}
figure: {label: What the figure shows, about: ""}
figure.parts: {label: Number the parts on the handout too, as: flag}
figure.axes: {label: The x and y axes, unset: as needed, options: [["true", shown], ["false", left out]]}
figure.hide: {label: Sizes to leave out, add: Leave out a size}
figure.hide.*: {label: Size, example: stem.h}
figure.labels: {label: Labels of your own, about: "Name a part's size, such as `stem.h`.", add: Add a label, names: [part.h]}
figure.labels.*: {label: Label}
solve:
  label: Unknown sizes
  about: Use the name in place of a size. It is found from the condition.
  add: Add an unknown
  names: [h, b, a]
  start: "{between: [1, 10], so_that: ybar = 3}"
solve.*.between: {label: Look between, as: pair, each: [Least, Most]}
solve.*.so_that: {label: So that, as: line}
derive: {label: Formulas, about: Results of your own from the quantities and the named values., add: Add a formula, names: [result], start: "1"}
derive.*: {label: Formula, as: line, example: M / S_top}

find: {label: What to find, about: "If you ask for nothing, the usual ones are worked out.", as: quantities, last: true}
answers:
  label: Answers to check and multiple choice
  about: State your own answer to have it checked, or set a question's unit, points and choices.
  add: Add a question in words
  keys: quantities
  names: [question]
  start: "{ask: Which is right?, choices: {A: {text: The first, if: 1 > 0}, B: {text: The second, if: 1 < 0}}}"
  last: true
answers.*: {short: value}
answers.*.value: {label: Your answer}
answers.*.ask: {label: The question in words, rare: true, as: line}
answers.*.unit: {label: Unit of the answer, rare: true, example: cm^4}
answers.*.tolerance: {label: How near it must be, rare: true, example: 1%}
answers.*.points: {label: Points, rare: true, example: "1"}
answers.*.choices: {label: Choices, about: gyrate works out which is right., rare: true, ways: [], add: Add a choice, names: [A, B, C, D, E, F], start: "0"}
answers.*.choices.*: {short: value}
answers.*.choices.*.value: {label: Value}
answers.*.choices.*.text: {label: Or in words, rare: true, as: line}
answers.*.choices.*.if: {label: Right if, rare: true, as: line, example: I_xc > I_yc}
working:
  label: Your own table of parts
  about: It is checked cell by cell.
  as: prose
  add: Add a row
  start: "{part: , A: }"
  ways: [[Pasted from a spreadsheet, "part,A,y"], [Row by row, "[{part: , A: }]"], [For one of several sections, "{first: [{part: , A: }]}"]]
working.*: {label: Row, as: prose, ways: []}
working.*.part: {label: Part}

digits: {label: Significant digits, about: "", example: "4"}
decimal: {label: Decimal mark, rare: true, about: "How to read 4,500."}
seed: {label: Seed for random numbers, rare: true}
tables: {label: Your own steel tables, add: Add a table}
tables.*: {label: CSV file, as: line}
due: {label: Work is due, rare: true, about: "", example: "2026-10-05 23:59", as: line}
late: {label: Late work, about: The share of its score that it loses.}
late.per_day: {label: For each day, example: 10%}
late.most: {label: At most, example: 100%}
practice: {label: Practice pages, about: ""}
practice.hints: {label: Give hints, unset: "yes, as usual"}
practice.solutions: {label: Show the solution, unset: "yes, as usual"}
credit: {label: Partial credit, about: "The share of the points, from 0 to 1, for each verdict and each slip. A slip that is left empty earns what any wrong answer does."}
credit.carried: {label: Carried, about: "Wrong, but right work on an earlier wrong answer.", example: "0.5"}
credit.rounded: {label: Rounded, about: "Not near enough, but rightly rounded to the digits typed.", example: "1"}
credit.mismatch: {label: Wrong, about: Any other wrong answer., example: "0"}
credit.match: {label: Right, rare: true, about: Within the tolerance., example: "1"}
credit.missing: {label: Missing, rare: true, about: Left blank., example: "0"}
credit.unreadable: {label: Unreadable, rare: true, about: Not a value., example: "0"}

part.name: {label: Name, about: ""}
part.hole: {label: It is a hole, about: "", as: flag}
part.flip: {label: Flip, rare: true, about: "", options: [[horizontal, left for right], [vertical, top for bottom], [both, both ways]]}
part.rotate: {label: "Turn anticlockwise, degrees", rare: true, about: ""}
part.mirror: {label: Add its mirror image, rare: true, about: "", options: [[x, in the x axis], [y, in the y axis], [both, in both axes]]}
part.modular_ratio: {label: Modular ratio, rare: true, about: For a section of several materials.}
part.density: {label: Material or density, about: "", as: material}
part.mass: {label: Or its mass, about: ""}
part.specific_weight: {label: Or its specific weight, rare: true, about: "", as: material}
part.weight: {label: Or its weight, rare: true, about: ""}
part.b: {label: Width, letter: b}
part.h: {label: Height, letter: h}
part.a: {label: Half width, letter: a}
part.r: {label: Radius, letter: r}
part.d: {label: Diameter, letter: d}
part.t: {label: Wall, letter: t}
part.r_inner: {label: Inner radius}
part.d_inner: {label: Inner diameter}
part.r_major: {label: Radius of the ring}
part.r_minor: {label: Radius of the tube}
part.d_minor: {label: Diameter of the tube}
part.t_flange: {label: Flange thickness}
part.t_web: {label: Web thickness}
part.apex: {label: Apex at, letter: x}
part.offset: {label: Top starts at, letter: x}
part.angle: {label: "Opening, degrees"}
part.start: {label: "From, degrees"}
part.end: {label: "To, degrees"}
part.x: {label: Range of x}
part.y: {label: Range of y}
part.upper: {label: Upper curve}
part.lower: {label: Lower curve}
part.radius: {label: Radius as a formula in x}
part.size: {label: Size, each: [Along x, Along y, Along z]}
part.axis: {label: Its axis lies, unset: "along z, as usual"}
part.plane: {label: In the plane, unset: "xy, as usual"}
part.points: {label: Corners, add: Add a corner}
part.points.*: {label: Corner}
part.section: {label: Its outline, add: Add to the outline}
part.A: {label: Area, letter: A}
part.Ibar_x: {label: Own inertia, letter: Ī_x}
part.Ibar_y: {label: Own inertia, letter: Ī_y}
part.Ibar_xy: {label: Own product, letter: Ī_xy}
trapezoid.a: {label: Top, letter: a}
trapezoid.b: {label: Bottom, letter: b}
ellipse.b: {label: Half height, letter: b}
semi_ellipse.b: {label: Height, letter: b}
quarter_ellipse.a: {label: Width, letter: a}
quarter_ellipse.b: {label: Height, letter: b}
curve.y: {label: The curve, letter: y}
