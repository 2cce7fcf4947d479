### The phrases of hadronbox in English, in Fluent's syntax (projectfluent.org).
###
### To make another language, translate what stands after each "=", and drop the file on the window.
### Keep each key, and each { $name } as it is. A phrase that is left out is shown in English.

## The language

# A tag such as pt or zh-Hant. It chooses the rules for plurals, and the voice of a screen reader.
language-code = en
# In the language itself.
language-name = English
# A point or a comma.
language-decimal-sign = .
list-and = { $others } and { $last }
list-comma = { $first }, { $second }
sentence = { $words }.

## The cover of the page. These phrases stand on one line each, and have no variants.

cover-title = hadronbox: a hot hadron gas
cover-motto = A hot hadron gas that you can watch, poke and trust
cover-loading = Loading
cover-unpacking = Unpacking
cover-filling = Filling the box
cover-graphics = Starting the graphics
cover-interrupted = The graphics were interrupted, and are starting again
cover-update = Use Chrome or Edge 98, Firefox 113, Safari 16.4, or a later one.
cover-no-webassembly = This browser has no WebAssembly, or it is switched off.
cover-no-vectors = This browser's WebAssembly has no vector instructions.
cover-too-old = This browser is too old to unpack and run the program.
cover-no-webgl = This browser offers no WebGL2, which draws the gas. Switch on graphics acceleration in its settings and reload the page, or try another browser.
cover-damaged = This file is cut off or damaged. Download or copy it again.
cover-no-graphics = the graphics do not start
cover-failed = hadronbox has failed: { $cause }. Reload the page, which offers your run again.

## The menus. The first six stand in the top bar, and must be short.

menu-file = File
menu-scenarios = Scenarios
menu-lessons = Lessons
menu-view = View
menu-help = Help
menu-all-controls = All controls
menu-file-about = Open, save, copy a link, or continue an earlier run
menu-scenarios-about = Boxes and collisions that are ready to run
menu-lessons-about = Guided lessons of a few minutes each
menu-view-about = Language, access, projector mode, colours, and the span of the plots
menu-help-about = Gestures and keys (F1)
menu-all-controls-about = Show or hide the switches and the values of the box (B)
menu-open = Open…
menu-continue = Continue an earlier run
menu-copy-link = Copy link
menu-copy-link-about = A link that shows this gas at this time, with all that you have done to it.
menu-share = Show the link as a QR code…
menu-save-run = Save the run
menu-save-scenario = Save the run so far as a scenario
menu-save-picture = Save a picture (PNG)
menu-end-clip = End the clip
menu-record-clip = Record a clip (GIF, up to 20 s)
menu-own-tab = Open in a tab of its own
menu-own-tab-about = The page around this one may block downloads and the full screen.
menu-choose-folder = Choose the folder to save in…
menu-folder = Files go to { $file }
menu-projector = Projector mode
menu-projector-about = Large text and the light theme. A presenter's clicker can then blank the screen.
menu-light = Light theme
menu-large-text = Large text
menu-full-screen = Full screen
menu-colour-by = Colour by
menu-flashes = Flashes at reactions
menu-trails = Trails
menu-momenta = Momentum space
menu-replicas = Periodic replicas
menu-replicas-about = The box has no walls. It is surrounded by copies of itself, and particles react across its faces.
menu-reset-camera = Reset the camera
menu-span = Plots show
menu-span-last-change = The effect of the last change
menu-span-whole = The whole run
menu-span-200 = The last 200 fm/c
menu-span-30 = The last 30 fm/c
colouring-species = Species
colouring-charge = Charge
colouring-energy = Kinetic energy

## The user's own choices

own-language = Language
own-language-note = A model made the translations into Japanese, German, Spanish and French. No native speaker has checked them.
own-save-catalogue = Save these phrases, to translate them
own-save-catalogue-about = Translate the file with any text editor, and drop it on the window.
own-access = Accessibility
own-describe = Describe the gas
own-sound = Sound of the reactions
own-sound-about = It ticks as a Geiger counter does. Four times as many reactions give twice as many ticks.
own-reduced-motion = Reduced motion
own-reduced-motion-about = The page starts paused, reactions do not flash, and the camera makes no flights.
own-letter-keys = Shortcuts of a single key
own-letter-keys-about = Switch them off if you dictate, or press keys by accident.
own-forget = Follow the device's settings again
own-forget-about = Forgets your choices of language, theme, size of the text and motion.

## A link as a QR code

share-title = Link and QR code
share-link = Link
share-link-about = You can put any other link here.
share-code = QR code of the link
share-copy = Copy
share-local = Other devices cannot reach this address. Put the web address of the page before the #.
share-too-long = This link is too long for a QR code, which holds { $most } characters. Copy it instead.
share-without-view = With the lesson and the view, the link was too long for a QR code. This one has the gas alone.

## The layout

layout-menu = Menu
layout-menu-about = Files, scenarios, lessons, the view and the speed
layout-box = Box
layout-plots = Plots
layout-controls = Controls
layout-box-about = The particles of one box
layout-plots-about = What is measured in all boxes
layout-controls-about = Switches, experiments, and the values of the box
layout-blank = The screen is blank. Click, or press B, to go on.
# The parts of the window, as a screen reader names them.
region-bar = Menus and player
region-stage = The gas
region-lesson = Lesson
region-welcome = Things to try
region-summary = Summary

## The player

player-restart = Restart
player-pause = Pause
player-play = Play
player-step = Step
player-undo = Undo
player-redo = Redo
player-step-about = Step by { $time } fm/c (.)
player-undo-about = Undo { $change } (Ctrl-Z)
player-redo-about = Redo { $change } (Ctrl-Y)
player-speed = Speed
player-speed-about = Speed: how much simulated time passes in one second. It changes no result. If the particles would flicker, they are drawn smaller, and at higher speeds as a series of stills.
player-lagging = As fast as this computer goes. Fewer or smaller boxes run faster.
player-speed-label-about = The speed of playback
# At most 14 characters with its number.
player-speed-value = { $speed } fm/c per s
timeline = Timeline
timeline-computing = computing { $percent }%
timeline-reading = reading { $percent }%
timeline-rewind = Rewind
timeline-about = Drag back to any earlier time. Play on to see the same again, or change something and go on differently.
timeline-marker = { $action }, at { $time } fm/c
timeline-conserved = ✔ Energy and charges are conserved
timeline-conserved-about = In every box, energy and momentum have kept their first { $digits } digits, and the rest is rounding. Baryon number and charge are exact. What you put in yourself is not counted.

## The time and the temperature

reading-time-about = 1 fm/c is the time in which light crosses a femtometre: 3.3 × 10⁻²⁴ s.
# These two have room for 19 characters.
reading-no-temperature = No temperature yet
reading-too-few = T: too few particles
reading-cell-none = Cell: no temperature
reading-cell-about = The mean of the inverse slopes of { $species } in the central cell. It is shown only while the cell is thermal.
reading-temperature-averaged = The mean of the inverse slopes of { $species }, each weighted by its precision, in { $boxes } boxes from { $from } to { $to } fm/c. It is a true temperature only once they agree. 100 MeV is 1.2 × 10¹² K.
reading-temperature-now = The mean of the inverse slopes of { $species }, each weighted by its precision, in { $boxes } boxes at this moment. It is a true temperature only once they agree. 100 MeV is 1.2 × 10¹² K.
reading-melts = ⚠ real matter melts at { $temperature } MeV
reading-melts-short = ⚠ melts
reading-melts-about = Above about { $temperature } MeV, real matter melts into quarks and gluons, and antibaryons and strange hadrons matter. This model stays a gas of its { $count } species at any temperature.

## The verdict

verdict-thermal = Thermal
verdict-chemical = Chemical
verdict-balance = Balance
verdict-thermal-about = Thermal equilibrium: all species have straight spectra with one inverse slope, which is then the temperature, and the gas is the same everywhere and in every direction. The spectra of a quantum gas must have the shape of Fermi or Bose instead.
verdict-chemical-about = Chemical equilibrium: the densities are steady, and the fugacities are those of the free gas. With every reaction on, those are 1.
verdict-balance-about = Detailed balance: every reaction runs as often as its reverse.
verdict-measured = Measured from { $from } to { $to } fm/c, allowing for statistical errors and for the small size of the box.
verdict-here = Here: { $reason }.
verdict-answer = { $part }: { $status }
verdict-line = { $part }: { $status }; { $reason }.
verdict-no-balance = ⚠ No balance: { $reason }
verdict-switched-off = Switched off: { $reactions }
verdict-thermal-yes = In thermal equilibrium
verdict-yes = In equilibrium
verdict-no = Not in equilibrium
verdict-steady = Steady, but not in equilibrium
verdict-too-few = Too few counts to tell
verdict-measuring = Measuring
cell-yes = Cell near equilibrium
cell-no = Cell not in equilibrium
cell-too-few = Cell too empty to tell
cell-thermal-about = The central cell counts as thermal if its pressure along the beam is that across it.
cell-chemical-about = It is in chemical equilibrium if it has as many pions as the free gas with its energy and charges.
cell-about = Measured at this moment in { $count } collisions, allowing for 20% and for statistical errors.
frozen-not-yet = Expanding
frozen-chemically = Chemically frozen
frozen-wholly = Frozen out
frozen-yields = Yields
frozen-collisions = Collisions
frozen = frozen
frozen-keeps-up = keep up
frozen-idle = no such reaction happens
frozen-ratio = { $ratio } times as fast as the expansion
frozen-ratio-but = { $ratio } times as fast as the expansion; frozen: { $species }
frozen-but = { $since }; not yet: { $species }
frozen-from-start = slower than the expansion from its start
frozen-since-at = since { $time } fm/c, at { $temperature } MeV
frozen-since = since { $time } fm/c

## The gas in words

summary-playing = The time is { $time } fm/c, and the run is playing.
summary-paused = The time is { $time } fm/c, and the run is paused.
summary-temperature = The temperature is { $temperature } MeV.
summary-rough-temperature = The temperature is roughly { $temperature } MeV.
summary-no-temperature = The gas has no temperature yet.
summary-particles = There are { $count } particles. The commonest are { $species }.
summary-rate = About { $rate } reactions happen in one fm/c.
summary-expanding = The box is growing, and now holds { $volume } fm³.
summary-twin = A twin runs beside it, with { $action }.
summary-spectators = Of the nucleons, { $count } are spectators, which nothing has struck.
summary-cell = The central cell holds { $energy } GeV and { $baryons } net baryons in each fm³.
summary-cell-box = Beside it runs a box with an earlier state of that cell, with { $count } particles.
news-playing = Playing.
news-paused = Paused at { $time } fm/c.
news-change = Done: { $change }.
news-undone = Undone: { $change }.

## The middle of the window

stage-gas = Gas
stage-map = Reaction map
stage-hadrons = Hadrons
stage-gas-about = The particles of one box (A)
stage-map-about = Which species turns into which, and how often (A)
stage-hadrons-about = What each hadron is, and how it collides (A)
stage-show = Show
stage-show-about = The gas, the reaction map, the hadrons, a close-up or a slice
stage-close-up = Close-up
stage-close-up-about = Watch the next reaction of one kind, slowly. A click on a flash does the same.
stage-momenta = Momenta
stage-momenta-about = Draws each particle at its momentum, and not at its place. Slow ones are near the centre. Circles mark the surface of a Fermi sea.
stage-twin = Twin
stage-twin-about = Draw the what-if's box beside ours
stage-beam = Along the beam
stage-beam-about = Look along the beam, where the overlap of the nuclei shows its shape
stage-cell-box = Box of the cell
stage-cell-box-about = Fills a box with a thermal gas that has the central cell's present energy and charges, and runs it beside the collision
stage-cell-alone = Only this box
stage-cell-alone-about = Runs the cell's box by itself, with all plots and controls. Undo brings the collision back.
stage-slice = Slice
stage-slice-about = Draw only a thin slab of the box (L)
stage-slice-depth = Depth of the slice
stage-slice-depth-about = Move the slice from the back to the front
stage-next = Show the next…
stage-elastic = Elastic scattering
scene = The box
scene-about = One of the boxes. Drag to turn it, pinch to zoom, and tap a particle or a flash.
scene-keys = The arrow keys turn it, + and − zoom, and F follows a particle.
scene-no-places = This file does not say where its particles are.
scene-this-run = This run
scene-what-if = What if: { $action }
scene-cell-box = The cell of { $time } fm/c, in a box
legend-spectators = spectators { $count }
legend-spectators-about = The nucleons that nothing has struck so far are grey. All other particles are the fireball. The small cube is the central cell, with an edge of 5 fm.
nuclei = Nuclei
nuclei-about = Choose the two nuclei and their energy
nuclei-projectile = Projectile
nuclei-target = Target
nuclei-momentum = Beam momentum
nuclei-momentum-about = The momentum of each nucleon of the projectile, on a target at rest. The picture shows the frame in which both are equally fast.
nuclei-measured = As in an experiment
nuclei-measured-about = The central collisions whose measured points the final plots can show
nuclei-impact = Impact parameter in fm
nuclei-impact-about = The impact parameter b is how far the middles of the two nuclei miss each other. At 0 they meet head on.
nuclei-least-impact = Least b
nuclei-largest-impact = Largest b
legend-antiparticle = antiparticle
legend-annihilation = annihilation, creation
legend-multi-particle = multi-particle
legend-decay = decay (grows), formation (shrinks)
legend-collision = collision
legend-blocked = blocked
legend-stride = about 1 in { $count } shown
legend-species = Species { $species }
legend-count = { $count } in the box.
legend-usage = Click to hide it, again to see it alone, and again to see all.
followed = Following { $particle }
followed-just-now = Just now: { $reaction }
followed-facts = Mass { $mass } MeV, momentum { $momentum } MeV/c, age { $age } fm/c
followed-first-facts = Mass { $mass } MeV, momentum { $momentum } MeV/c, no reaction so far
followed-mass-about = A short-lived particle has no sharp mass. This is its own.
followed-let-go = Let go
followed-next = Next reaction
followed-next-about = Plays up to it, and waits (N)
followed-see = See it
followed-see-about = This reaction, close up
followed-card = Its card
close-up-back = Back to the gas
close-up-again = Again
close-up-time = Time of the close-up
close-up-time-before = { $time } fm/c before
close-up-time-after = { $time } fm/c after
close-up-about = The arrows are momenta. Hadrons react at a distance, as far as their cross section reaches. Any other reaction of these particles is left out.
close-up-energy = Energy (MeV)
close-up-charge = Charge
close-up-baryons = Baryons
close-up-strangeness = Strangeness
close-up-before = Before
close-up-after = After

## The reaction map

map = The map
map-key = Arrows are reactions per fm/c, and dots a net flow. Click an arrow to switch it.
map-about = An arrow follows the particle that is changed, and its letter names the partner that comes or goes. Its width is the square root of its rate in one box. A disc's area is the number of particles. Elastic scattering changes nothing, and has no arrow. In the whole hadron gas, open a family to see the reactions within it.
map-fold = Fold { $species }
map-arrow = { $reaction }: { $rate } per fm/c
map-switch-off = Click to switch it off.
map-switch-on = Click to switch it on.
map-node = Node { $species }
map-members = Click to see its members.
map-card = Click for its card.
map-off = off

## A hadron's card. Each of the five headings stands before its own words.

card-hadron = Hadron
card-pair = Cross section of
card-first = First partner
card-second = Second partner
card-made-of = Made of
card-has = Has
card-mass = Mass
card-lives = Lives
card-decays = Decays
card-mixture = a quark and its own antiquark, in a mixture of flavours.
card-quarks = { $count ->
    [1] one { $flavour } quark
    [2] two { $flavour } quarks
   *[other] three { $flavour } quarks
  }
card-antiquarks = { $count ->
    [1] one { $flavour } antiquark
    [2] two { $flavour } antiquarks
   *[other] three { $flavour } antiquarks
  }
card-down = down
card-up = up
card-strange = strange
card-charm = charm
card-bottom = bottom
card-charge = charge { $value }
card-baryon-number = baryon number { $value }
card-strangeness = strangeness { $value }
card-spin = spin { $value }
card-sharp-mass = { $mass } MeV, or { $ratio } times a proton's.
card-broad-mass = about { $mass } MeV, or { $ratio } times a proton's. Its width is { $width } MeV.
card-stable = as long as nothing absorbs it. In this model it never decays.
card-lifetime = { $time } fm/c on average, or { $seconds } × 10⁻²⁴ s.
card-only-decay = always into { $products }.
card-several-decays = into { $products }.
card-other-decays = others ({ $percent }%)

## The controls. Their column has room for about 36 characters.

welcome-lessons = Take a lesson:
welcome-lesson-about = A guided lesson of a few minutes. The Lessons menu has more.
# These two have room for 32 characters.
reactions-main-on = Multi-particle production: on
reactions-main-off = Multi-particle production: off
reactions-main-rate = { $rate } per fm/c
reactions-main-rate-about = How often multi-particle production happens in one box.
reactions-reverse = and its reverse
reactions-rate-about = { $reaction }, per fm/c in one box
reactions = Reactions
reactions-unit = per fm/c in one box
reactions-unit-about = How often each reaction runs forward (→) and backward (←). In equilibrium the two are equal: that is detailed balance.
reactions-unfold = Unfold { $reaction }
reactions-channel-about = This channel alone
reactions-direction-about = Click to switch this direction alone. That breaks detailed balance.
reactions-broken = Detailed balance is broken: { $reason }.
factors = More or less often
factors-changed = More or less often ({ $count } changed)
factors-about = Multiplies the rates in both directions. That changes how fast the gas settles, and not where.
factors-group = Group
factors-channel = Channel
factors-all-channels = All its channels
factors-slider = Factor on these reactions
factors-reset = Reset
factors-mixed = mixed
experiments = Experiment
# Three of these six buttons share a line, so each has room for 12 characters.
experiments-heat = Heat
experiments-compress = Compress
experiments-pions = Add pions
experiments-cool = Cool
experiments-expand = Expand
experiments-proton = Fast proton
experiments-heat-about = Raises the kinetic energy by a quarter (H)
experiments-compress-about = Takes a fifth off the volume. The work done heats the gas.
experiments-pions-about = One pion for every 10 fm³, at a temperature of 100 MeV
experiments-cool-about = Takes a fifth off the kinetic energy (C)
experiments-expand-about = Adds a quarter to the volume. The gas does work, and cools.
experiments-proton-about = Shoots in one proton with 20 GeV
experiments-twin = Dotted curves: a twin with { $action } at { $time } fm/c.
experiments-end-twin = End the what-if
experiments-what-if = What if…
experiments-what-if-about = Fork the run now with one thing changed, and see both sets of curves.
expansion-hubble = Hubble
expansion-bjorken = Bjorken
expansion-stop = Hold size
expansion-hubble-about = Lets the gas go: from now on all edges of the box grow, as in the universe.
expansion-bjorken-about = Lets the gas go: from now on one edge of the box grows, as between two nuclei that fly apart.
expansion-stop-about = Ends the expansion. The box keeps its present size.
expansion-time = Edge doubles in
expansion-time-about = A growing edge adds its first length in each such time. A shorter time is a faster expansion.
expansion-faster = expansion twice as fast
expansion-slower = expansion half as fast
statistics = Fermi and Bose statistics
statistics-about = A baryon cannot enter a state that is taken, and a meson prefers one that is. Without this, particles ignore each other's states.
statistics-counts = Blocked: { $rate } per fm/c, or { $percent }%. Reactions: { $ratio } times the classical number.
statistics-too-crowded = So crowded a gas would really react faster.
statistics-counts-about = A reaction is blocked if a baryon would have to enter a state that is taken. An orange cross marks some of these in the box.
box = Box
box-paper = The paper's sets…
box-paper-about = The volumes and densities that Sasaki (2001) ran
box-own-table = Your own hadron table, with { $count } species
box-full = The whole hadron gas
box-full-about = Every light and strange hadron below 2 GeV, with antiparticles. Without it, the box has the paper's 18 species.
box-more = More
box-restart = Restart with these values
box-restart-about = Begins a new run. Undo brings this one back.
box-volume = Volume
box-volume-about = A lead nucleus has about 1300 fm³.
box-baryon-density = Baryon density
box-baryon-density-about = Nuclei have 0.16 baryons per fm³.
box-energy-density = Energy density
box-energy-density-about = It includes rest masses. Nuclei have 0.15 GeV/fm³.
box-seed = Seed
box-seed-about = Chooses the random numbers. One seed always gives the same run.
box-boxes = Number of boxes
box-boxes-about = One box is drawn; the curves are the mean of all. More boxes give smoother curves and a slower run.
box-breaking = These break detailed balance:
box-earlier-about = The paper's earlier model. Its direct pion production has no reverse.
box-limit = Absorption limit (mb)
box-limit-about = Caps the cross section for forming a resonance, and leaves its decay as it is.
box-nucleons = Start from nucleons
box-nucleons-about = Fast protons and neutrons carry all the energy.
box-thermal = Start in equilibrium
box-thermal-about = The particles are drawn from the free gas.
box-pions = Start from pions
box-pions-about = Pions carry all the energy, and there is no baryon.
box-sound = With a sound wave
box-sound-about = The two halves flow towards each other at up to 0.2 c. Sound needs a box of many mean free paths.
box-shock = As a shock tube
box-shock-about = The left half is four times as dense as the right one.
box-quantum = Start as a quantum gas
number-ambiguous = “{ $text }” can be read in two ways. Write { $first } or { $second }.
number-not-whole = “{ $text }” must be a whole number.
number-out-of-range = “{ $text }” is not taken; allowed are { $low } to { $high }.
number-none = “{ $text }” is not a number. Write it as 0.25 or 0,25.
files-lay-over = Lay a file over…
files-lay-over-about = Draws another file of particles in the same plots, to compare the two.
files-take-away = Take them away
files-edges = Edges of the box
files-edges-guessed = Edges of the box, guessed
files-edges-about = Densities and fugacities follow from the volume.
files-use-edges = Use these edges
files-use-edges-about = Measures the file again with this volume.
files-thermal = Thermal at its end: { $status }
files-temperature = This file ends at { $temperature } MeV

## The card of a lesson

lesson-predict = Predict: { $text }
lesson-done = ✔ Done. Go back to the gas when you have seen enough.
lesson-your-turn = Your turn: { $text }
lesson-waiting = What do you expect? Press Start to find out.
lesson-choice-about = Choose what you expect. The gas then shows who is right.
lesson-task-about = Does what this step asks for.
lesson-differs = The lesson expects “{ $right }”, but this gas differs
lesson-right = As you predicted: { $right }
lesson-wrong = Not “{ $choice }”, but “{ $right }”
lesson-outcome = The outcome: { $right }
lesson-predicted = You predicted: { $choice }
# These seven buttons share a line with the number of the step, and must be short.
lesson-close = Close
lesson-go-on = Go on
lesson-skip = Skip
lesson-start = Start
lesson-answer = Answer
lesson-next = Next
lesson-back = Back
lesson-close-about = Ends the lesson, and leaves you its gas.
lesson-next-about = Goes on (Page Down). A task that you skip is done for you.
lesson-back-about = Plays the step before this one again, without what you have done since (Page Up).
lesson-step = Step { $step } of { $steps }
lesson-the-answer = The answer
lesson-expected = Measured, and as the lesson expects
lesson-unexpected = Measured, but not what the lesson expects
# The action reads as "Elastic off" does.
task-switch = Switch { $action }
task-follow = Follow one
task-close-up = Show it close up
task-slice = Show a slice

## The plots

plot-chooser = Plot: { $plot }
plot-resonance = Resonance: { $species }
plot-curves = Curves of { $plot }
plot-menu = Menu of { $plot }
plot-menu-about = The scale of this plot, its table, and saving it
plot-enlarge = Enlarge { $plot }
plot-shrink = Shrink { $plot }
plot-back = Back
plot-back-about = Back to the whole window (Esc)
plot-enlarge-about = Fill the window
plot-unzoom = Unzoom
plot-unzoom-about = Show all of it, and follow the run again
plot-logarithmic = Logarithmic scale
plot-divide = Divide by the free gas
plot-as-table = Words and a table
plot-hear = Hear a curve
plot-hear-about = It plays from left to right, and higher values have a higher pitch.
plot-save-picture = Save the picture (SVG)
plot-save-numbers = Save all its numbers (CSV)
plot-gestures = Drag to pan. Scroll or pinch to zoom.
plot-empty = Nothing to show yet
plot-more = { $count } more
plot-more-about = { $curves }. The enlarged plot has the whole key.
plot-scan = Scan
plot-stop = Stop { $done }/{ $all }
detector-stop = Stop
detector-more = More
detector-more-about = Computes more collisions in the background, which makes the errors smaller
detector-events = Whole collisions: { $count }.
detector-only-central = { $experiment } has data for b = 0–{ $impact } fm.
plot-open = Open
plot-scan-paper-about = Runs the paper's boxes in the background, with this run's model and hadrons
plot-scan-series-about = Runs the whole hadron gas in the background, from 130 to 170 MeV at μ_B = 0
plot-all-reactions = Free gas with every reaction on
plot-all-reactions-about = Compares with that gas, and not with the one that the open reactions lead to.
plot-dashed-all = Dashed: if every reaction were on
plot-dashed-open = Dashed: where the open reactions lead
plot-dashed-none = No free gas: a reaction runs one way
plot-dashed-about = A gas settles into the free gas of the species that its reactions can make, with each number that they conserve. If a reaction runs one way, there is none. The menu ☰ has the other reference, “{ $choice }”.
plot-diffusion = D from this curve: { $first }; from velocities: { $second }
plot-diffusion-not-yet = not yet
plot-diffusion-none = none, as { $reason }
plot-diffusion-measuring = measuring
plot-diffusion-about = The diffusion constant, measured twice. The first follows from how fast the profile flattens. The second is the integral of the baryons' velocity correlation, in other boxes of the same gas that are already mixed, and gives the dashed curve. They agree if baryons are few among the mesons, and the box is much longer than a free path.
plot-dashed-adiabatic = Dashed: if the gas kept its entropy
plot-dashed-adiabatic-about = This is the free gas with the entropy that the box had when it was last changed. A box follows it as long as its reactions keep up with the expansion.
plot-sound = Speed { $speed } (ideal: { $ideal }); damping { $damping }
plot-sound-not-yet = No speed yet: that takes a clear swing
plot-sound-about = A damped cosine is fitted to the amplitude. The edge of the box over its period is the speed of sound. The ideal fluid has no viscosity, and so no damping.
about-densities = Particles per fm³, as the mean of all boxes with its error band. Dashed: the free gas that the open reactions lead to, which follows from the energy and from what they conserve.
about-slopes = Each species' spectrum falls as exp(−K/T); this is its T. When all agree, that is the temperature. Dashed: the free gas.
about-over-free-gas = Each density over that of the free gas that the open reactions lead to. In equilibrium all curves meet at 1.
about-particles = The mean number of particles in one event. The file has no volume.
about-spectral-function = How likely each mass is for this resonance. The shorter its life, the wider the peak.
about-cross-section = How large a target the two are for each other, against their energy √s in their own frame. 10 mb is 1 fm². Over it lie the energies at which such pairs meet in the gas now, and at which they collide. Of those two, only the shapes count.
about-profile = The gas from left to right, as the mean of all boxes. The walls are periodic, so the two ends of this plot are neighbours.
about-unevenness = How much the two halves still differ. Baryons diffuse, and their unevenness only falls. A hot half pushes, and swings against the cold one as a sound wave.
about-flow = The velocity of the gas from left to right, as the mean of all boxes. The dashed line is a fluid without viscosity.
about-wave-profile = The gas from left to right, as seen by somebody who flows with it. The dashed line is a fluid without viscosity. In a shock tube it ends when two waves meet.
about-sound = The highest velocity in the standing wave. It changes its sign each time that the gas swings back.
about-kinetic = How often a particle collides, against the rate at which the volume grows. Kinetic freeze-out is where the collisions fall behind.
about-chemical = How fast the reactions change what would be left after all decays, against the rate at which the volume grows. Chemical freeze-out is where they fall behind.
about-final-yields = The stable particles that one box would leave if every resonance in it decayed now. A detector counts these.
about-last-reactions = When the particles of this moment last collided, or came out of a decay. While the gas still reacts, that was just now.
about-anisotropy = The pressure along z over that across it. A box that grows only along z lowers it, and collisions bring it back towards 1.
about-entropy = The entropy of a thermal gas with the measured energy and numbers. A slow expansion keeps it. The curve ends where the collisions fall behind.
about-occupations = The mean number of particles in one state of this momentum. For a nucleon it cannot exceed 1. Dashed: a quantum gas of the same number and energy. Dotted: a classical one.
about-rapidity = Particles per collision and unit of rapidity y, a measure of speed along the beam. The target is at y = 0. Nucleons that nothing struck are left out.
about-transverse-slopes = The inverse slope of the spectrum of transverse mass, against rapidity.
about-cell = The densities in the central cell, the small cube in the middle of the collision, in its own rest frame. A nucleus has 0.15 GeV and 0.16 baryons in each fm³.
about-cell-path = The place in the phase diagram of the free gas that has the central cell's energy and charges. While the path is dashed, the cell is not known to be thermal, and so is not really there.
about-cell-temperature = The mean inverse slope in the central cell. Dashed: the temperature of the free gas with its energy and charges. In equilibrium the two agree.
about-almond = The middle of the fireball, seen along the beam. Its eccentricity is positive if it is taller than wide. Its anisotropy is positive if the momenta favour the sides.
about-spectators = The spectators are the nucleons that nothing has struck so far. All other particles are the fireball.
about-final-rapidity = What a detector counts after all collisions and decays, per unit of rapidity y. Here y = 0 is midway between the two nuclei. Rings are measured, and dashed lines are the experiment's fits.
about-final-momenta = The final spectra of the momentum pT across the beam, near y = 0. The fireball's expansion pushes heavy particles furthest out.
about-final-masses = The final spectra of the transverse mass mT = √(m² + pT²), near y = 0. Dashed lines are the experiment's fits.
about-elliptic-flow = v2 is the mean of cos 2φ, where φ is a final particle's angle around the beam, counted from the impact parameter. It is positive if more fly out across the almond than along it.
about-directed-flow = v1 is the mean of cos φ, where φ is a final particle's angle around the beam. It is positive if more fly to the side on which the projectile has passed.
about-final-counts = How many of each kind one collision leaves after all decays, without the spectators. Rings are measured.
about-spectra = How many particles have each kinetic energy, per volume of momentum space. A thermal gas gives straight lines, all equally steep. Dashed: the Boltzmann fit. Grey: the nucleons' fit just before the gas was last disturbed. In a quantum gas, the fit is that of Fermi or Bose, which bends.
about-slope-gaps = Each inverse slope minus that of the pions. All are zero in thermal equilibrium.
about-fugacity = A species' density over that of a free gas of it at the measured temperature. It is 1 in chemical equilibrium with every reaction on. For K, N and Λ, it is the geometric mean of particles and antiparticles.
about-rates = How often each group of reactions runs forward, per volume and time.
about-balance = Excitations, decays and multi-particle reactions, less their reverses. Detailed balance makes it zero.
about-masses = A short-lived particle has a spread of masses. Dashed: its spectral function times the thermal weight, which favours light ones.
about-relaxation = The densities since the last intervention. Dashed: one exponential fitted to each. Its time τ says how fast that species settles.
about-state = The temperature against the energy density. Dashed: the free gas at the same baryon density, with every reaction on. Click a scanned point to open its box.
about-phase-diagram = The temperature against the baryon chemical potential μ_B, which rises with the excess of matter over antimatter. Collisions of nuclei freeze out on the curve. Click anywhere to open the whole hadron gas there.
about-lattice = Pressure, energy density and entropy density. Bands: quarks and gluons, by lattice QCD (HotQCD, 2014). Dashed: the free hadron gas. Dots: scanned boxes, and this one if its μ_B is near zero.
about-yields = How many of each particle a detector would count after all decays, per π⁺. Rings: the experiment whose freeze-out point is nearest to this box.
about-kaon-ratio = Kaons per pion against the energy of a collision of nuclei. Dashed: the free gas along the freeze-out curve. This box shows if it is near that curve.
about-settling = How long a gas takes to make its strange hadrons, or its antibaryons, if it starts without them.
about-transport = The shear viscosity over the entropy density, and the diffusion constant of baryon number, with all species.
about-what-if = The twin's densities minus those of this run.

## A plot in words. Each $curve is a name such as "π" or "free gas".

trend-axes = It shows { $y } against { $x }, from { $from } to { $to }.
trend-single = { $curve } is { $value } at { $place }.
trend-flat = { $curve } stays near { $value }.
trend-rises = { $curve } rises from { $first } to { $last }.
trend-falls = { $curve } falls from { $first } to { $last }.
trend-peak = { $curve } rises from { $first } to a peak of { $value } at { $place }, and falls to { $last }.
trend-dip = { $curve } falls from { $first } to a low of { $value } at { $place }, and rises to { $last }.
trend-extremes = { $curve } is highest for { $highest }, with { $first }, and lowest for { $lowest }, with { $last }.
trend-level = It is level at the end.
trend-dashed = Its dashed line ends at { $value }.
table-curve = Curve

## Messages and the help

notice-dismiss = Dismiss
notice-kept = Your last run was kept: { $run }.
notice-kept-about = The File menu has it too, and the runs before it.
notice-continue = Continue it
notice-decline = No, thanks
help-gestures = Drag the box to turn it, scroll or pinch to zoom, and click or tap a particle to follow it, or a flash to see its reaction. Drag and zoom a plot in the same way; a double click shows all of it again. Rest the pointer on anything, or press and hold it, to have it explained. Drop a scenario, lesson, saved run or file of particles on the window to open it.
help-close = Close
help-licences = Third-party licences

## The laboratory: notebooks, assignments and the class

lab-notebook = Notebook
lab-notebook-about = Take readings, fit them, and save a report
lab-assignment = Assignment
lab-class = Class
lab-make = Make an assignment…
lab-pool = Pool the reports of a class…
lab-close-about = A notebook stays on this device. File opens it again.
lab-task = Task
lab-readings = Readings
lab-plot = Plot and fit
lab-hand-in = Hand in
lab-live = Live plots
lab-not-kept = This device does not store the notebook. Save the report before you leave: it opens here again.
lab-run = Run…
lab-run-about = The boxes of the assignment, at your own values and with your own seed
lab-read = Take a reading
lab-read-about = Notes all values of the box. Those of a settled gas are averaged over time.
lab-wait = Read when settled
lab-wait-about = Plays at full speed until the gas has settled, takes a reading, and pauses.
lab-stop-waiting = Stop waiting
lab-step-about = Goes on to the next whole fm/c, and pauses.
lab-predict = Predict before you measure
lab-gauges = Gauges and columns
lab-gauges-about = What a reading would hold now. Tick the values that the table is to show.
lab-empty = No readings yet.
lab-reading = Reading { $count }
lab-averaged = The mean from { $first } to { $second } fm/c
lab-not-settled = The gas had not settled, so these are the values of one moment.
lab-go-back = Go to this moment
lab-use-in-fit = Use it in the fit
lab-note-below = Add a note below it
lab-delete = Delete
lab-delete-this = Delete: { $name }
lab-undo = Undo deleting
lab-note = Note
lab-picture = Picture
lab-caption = Caption
lab-picture-gas = The box
lab-add-note = Add a note
lab-add-picture = Add a picture…
lab-add-formula = Add a formula
lab-formula = Formula
lab-formula-name = Name of the column
lab-formula-about = A column from other columns, such as 1000 * P / (n * T). It knows ^, sqrt, exp, ln, log10, abs, pi and hbarc.
lab-y = y axis
lab-x = x axis
lab-fit = Fit
lab-keep-plot = Keep it as a picture
lab-keep-plot-about = Puts this plot and its fit among the readings, so that the report has it whatever you plot next.
lab-no-fit = None
lab-line = Line
lab-power = Power law
lab-exponential = Exponential
lab-fitted-box = Box to fit
lab-all-boxes = All
lab-only-settled = Fit only a settled gas
lab-only-settled-about = Leaves out the readings that are drawn as rings.
lab-student = Your name
lab-title = Title
lab-save-report = Save the report
lab-save-table = Save the table (CSV)
lab-hand-in-about = The report is one file that any browser shows and prints. Nothing is sent: give that file to your teacher.
lab-seed = Your own seed is { $count }.
lab-use-seed = Restart with my seed
lab-use-seed-about = Equal seeds give equal readings, which a class counts only once.
lab-notebooks = Notebooks on this device…
lab-new = Begin anew
lab-new-about = Opens an empty notebook with a new seed, as for the next student on this device. This one is kept.
lab-new-blank = A new one without a task
lab-discard = Discard this notebook
lab-discard-about = It is removed from this device after a week, unless you untick this.
lab-draft-about = The students get the box that is running now, with all that you have done to it.
lab-ask = Ask for a prediction
lab-question = Question
lab-choices = Choices, one on each line
lab-share-out = Share out
lab-no-range = Nothing
lab-from = From
lab-to = To
lab-count = Values for each student
lab-columns = Columns to measure
lab-lock-reactions = Reactions
lab-lock-experiments = Experiments
lab-lock-box = Values of the box
lab-free = Free
lab-locked = Locked
lab-hidden = Hidden
lab-make-link = Show its link
lab-save-assignment = Save it as a file
lab-class-about = Drop the students' reports on this window, all at once or one by one. They stay on this device.
lab-add-reports = Add reports…
lab-hide-names = Hide the names
lab-save-class = Save as a page
lab-clear = Clear
lab-clear-about = Empties the pool. The files stay where they are.
lab-checked = Readings computed again: { $done } of { $all }
lab-checked-about = Each is run again from its link. One that comes out different leaves the plot, and a repeated one counts once.

## The tables, reports and messages of the laboratory

told-lab-time = Time
told-lab-volume = Volume
told-lab-energy-density = Energy density
told-lab-baryon-density = Net baryon density
told-lab-temperature = Temperature
told-lab-pressure = Pressure
told-lab-density = Density of all particles
told-lab-entropy = Entropy density
told-lab-expansion-time = Expansion time
told-lab-beam-momentum = Beam momentum
told-lab-impact = Mean impact parameter
told-lab-spectators = Spectators
told-lab-fireball = Particles in the fireball
told-lab-eccentricity = Eccentricity
told-lab-anisotropy = Anisotropy of the momenta
told-lab-no-cell = This saved run holds no central cell. Play it for 1 fm/c, and then read.
told-lab-family = Density of { $name }
told-lab-notebook = Notebook
told-lab-class = The class
told-lab-student = Student
told-lab-seed = Seed
told-lab-prediction = Prediction
told-lab-task = Task
told-lab-reading = Reading
told-lab-readings = Readings
told-lab-box = Box
told-lab-plot = Plot
told-lab-fit = Fit
told-lab-residuals = Residuals
told-lab-in-equilibrium = In equilibrium
told-lab-unsettled = not in equilibrium
told-lab-against = “{ $text }” against “{ $column }”
told-lab-no-points = No reading has both of these values yet
told-lab-check = Check
told-lab-confirmed = confirmed
told-lab-different = different
told-lab-other-version = made by another version
told-lab-too-long = too long to check
told-lab-waiting = not yet checked
told-lab-repeated = repeated
told-lab-few-points = A fit needs three readings, and two different values of x.
told-lab-no-law = This law does not fit these readings. Try another.
told-lab-scatter = The points have no errors, so those of a and b come from their scatter.
told-lab-unusable = Left out for lack of an error, or of a value of the law: { $count }
told-lab-no-formula = This is no formula. Use numbers, columns, + − * / ^ and brackets, as in 1000 * P / (n * T).
told-lab-bad-name = Give the column a name of its own: a letter, and then letters or digits.
told-lab-no-column = There is no column “{ $text }”. Capital and small letters differ.
told-lab-too-many = That makes { $count } { $things }, and at most { $most } are allowed.
told-lab-entries = entries
told-lab-formulas = formulas
told-lab-characters = characters
told-lab-choices = choices
told-lab-brackets = brackets and signs
told-lab-reports = reports
told-lab-unusable-file = { $file } cannot be used: { $cause }
told-lab-damaged = { $file } is no report of hadronbox, or it is damaged. Ask for it again.
told-lab-newer = { $file } is a notebook of version { $version }, from a newer hadronbox. Open it there.
told-lab-unread = Files that could not be read: { $count }
told-lab-pooled = Reports in the pool: { $count }
told-lab-no-box = A reading needs a running box. Choose one under Scenarios.
told-lab-no-pressure = This saved run holds no pressure. Play it for 2 fm/c, and then read.
told-lab-taken = Reading { $count } is taken.
told-lab-taken-early = Reading { $count } is taken, of a gas that has not settled.
told-lab-twice = The notebook has a reading of this moment already.
told-lab-stopped = The run was stopped before the gas had settled, so no reading was taken.
told-lab-never = The gas has not settled within 2000 fm/c. The verdict above the box says why.
told-lab-locked = The assignment has locked this control.
told-lab-incomplete = An assignment needs a title, a task and a box.
told-lab-no-question = A prediction needs a question and at least two choices.
told-lab-bad-range = The range must rise, and give each student at least one value.
told-lab-fixed-value = The start of this box fixes that value. Share out another.

## The built-in labs

told-lab-hadron-gas = Hadron gas
told-lab-gas-title = Lab: the ideal gas law, and where it breaks
told-lab-gas-0 = The law of the ideal gas says P = n T, where n is the number of particles in a volume and T is measured as an energy. Both boxes have the baryon number 157.
told-lab-gas-1 = 1. Run “Billiard balls” at each of your values. Each time, press “Read when settled”.
told-lab-gas-2 = 2. Plot P against T, and fit a line. Compare its slope with nB. Mind that T is in MeV and P in GeV/fm³.
told-lab-gas-3 = 3. Do the same with “Hadron gas”, where collisions can make particles. Fit a power law to that box alone.
told-lab-gas-4 = 4. The column Z is P over nB T. Plot it against T. Above which temperature does it leave 1 by more than 20%?
told-lab-gas-5 = 5. Add a formula with n in place of nB. Write a note: does the law itself fail, or what does?
told-lab-gas-question = Two boxes have the same nucleons and the same temperature. One can make particles. Which has the higher pressure?
told-lab-gas-a = The one that makes particles
told-lab-gas-b = The other one
told-lab-gas-c = Neither
told-lab-state-title = Lab: the equation of state
told-lab-state-0 = How hard does hot matter push? The class measures the pressure P against the energy density ε, as in figure 13 of Sasaki’s paper. Everybody has other values.
told-lab-state-1 = 1. Run the box at each of your values. Each time, press “Read when settled”.
told-lab-state-2 = 2. Plot P against ε, and fit a line. Its slope is the share of any added energy that shows as pressure. Light has 1/3.
told-lab-state-3 = 3. Look at χ² and at the residuals. Is the line exact, or only close?
told-lab-state-4 = 4. Your line reaches P = 0 at ε = −a/b. Compare that with nB times the nucleon’s mass of 0.938 GeV.
told-lab-state-5 = 5. Plot n against ε, and write a note on where the energy goes. Then hand in your report.
told-lab-state-question = If the energy density doubles from 0.4 GeV/fm³, what does the pressure do?
told-lab-state-a = It less than doubles
told-lab-state-b = It doubles
told-lab-state-c = It more than doubles
told-lab-life-title = Lab: the lifetime of a resonance
told-lab-slow = Slow Δ
told-lab-fast = Fast Δ
told-lab-life-0 = A Δ has no sharp mass, but a width Γ. Quantum mechanics says that it then lives for ħ/Γ on average. Each box starts with 200 of them, and nothing makes new ones.
told-lab-life-1 = 1. Run “Slow Δ”. Take a reading, press “+1 fm/c”, and repeat that until 7 fm/c.
told-lab-life-2 = 2. Plot n_Delta against t, and fit an exponential. The lifetime is −1/b.
told-lab-life-3 = 3. Find the width on the Δ’s card under “Hadrons”. Work out ħ/Γ with ħc = 197.3 MeV fm, and compare.
told-lab-life-4 = 4. Do the same with “Fast Δ”, and fit that box alone. Why do these live longer? Compare with the column gamma at t = 0.
told-lab-life-5 = 5. Your readings all count the same particles. Write a note on what that means for the error of the fit.
told-lab-life-question = Half of the Δ are gone after some time. How many are left after twice that time?
told-lab-life-a = None at all
told-lab-life-b = A quarter
told-lab-life-c = A third
told-lab-relics-title = Lab: the antimatter that survives
told-lab-relics-0 = A hot gas with as much antimatter as matter expands, and its edges double in the time t_exp. The class measures how many antibaryons are left in the end. Everybody has other values.
told-lab-relics-1 = 1. Run the box at each of your values. Each time, press “Read when settled”, which here waits until the collisions have died out.
told-lab-relics-2 = 2. The column left counts the antibaryons in a box, which starts with about 30. Which share survives your slowest expansion?
told-lab-relics-3 = 3. Plot left against rate, and fit a power law.
told-lab-relics-4 = 4. If nearly all of them annihilated, left would be about proportional to rate. Compare your exponent with 1. Why can it not be 1 for a fast expansion?
told-lab-relics-5 = 5. At this temperature the universe had a rate of about 10⁻¹⁹ c/fm. Write a note on what that leaves of its antimatter.
told-lab-relics-question = If the box expands twice as fast, how many antibaryons survive?
told-lab-relics-a = Fewer
told-lab-relics-b = More, but not twice as many
told-lab-relics-c = Twice as many
told-lab-heat-title = Lab: the heat capacity of a Fermi gas
told-lab-heat-0 = The heat capacity C is the energy that warms a gas by one degree, for each particle. Both boxes hold the same nucleons, as densely as a nucleus. Only one obeys Pauli's principle.
told-lab-heat-1 = 1. Run both boxes at each of your values. Each time, press “Read when settled”. The column K is the kinetic energy of a nucleon, in MeV.
told-lab-heat-2 = 2. For “Classical gas”, plot K against T, and fit a line. Its slope is C.
told-lab-heat-3 = 3. For “Fermi gas”, plot K against T2, which is the square of T, and fit a line. What is left of K at T = 0?
told-lab-heat-4 = 4. With that line's slope b, add the formula C = 2 b T. Plot C against T. At which temperature would it reach the classical value?
told-lab-heat-5 = 5. Only nucleons within about T of the surface of the sea can take up heat. Write a note: why does that make C proportional to T?
told-lab-heat-fermi = Fermi gas
told-lab-heat-classical = Classical gas
told-lab-heat-question = Both gases get the same small amount of heat. Which one warms up more?
told-lab-heat-a = The Fermi gas
told-lab-heat-b = The classical gas
# What each key does, in a few words.
key-play = play or pause
key-step = step forward
key-back = back 10 fm/c
key-next-reaction = go to the next reaction
key-restart = restart
key-faster = faster
key-slower = slower
key-main-switch = multi-particle on or off
key-what-if = the same as a what-if
key-heat = heat
key-cool = cool
key-follow = follow another particle
key-describe = describe the gas
key-onward = next step; play or pause
key-backward = previous step; go back
key-next-plot = next plot
key-next-colouring = next colouring
key-trails = trails
key-replicas = periodic replicas
key-slice = a slice of the box
key-stage = gas, reaction map, hadrons
key-controls = all controls, or the simple view
key-projector = projector mode
key-full-screen = full screen
key-picture = save a picture
key-clip = start or end a clip
key-save = save the run
key-open = open a file
key-help = this help
keycap-space = Space
keycap-enter = Enter
keycap-control = Ctrl
key-undo = undo, redo
key-paste = open a copied link
key-camera = turn and zoom the box
key-species = hide or show a species
key-tab = move through all controls
key-enter = use the marked control
key-escape = leave it; close; stop following
key-blank = projector mode: blank screen
key-present = projector mode: full screen

### The simulation, its files and its threads speak English. The window recognises their words by the
### phrases below, whose keys begin with "told", and tells them again in its own language. So in
### English each must be exactly what is written there. A variable may hold another such phrase.

## Joints between such phrases

told-joint-comma = { $first }, { $rest }
told-joint-semicolon = { $first }; { $rest }
told-joint-colon = { $first }: { $rest }
told-and-more = and { $count } more
told-further-products = { $first } + { $count } more

## The reasons of the verdict

told-status-measuring = measuring
told-status-too-few = cannot tell
told-status-no = no
told-status-steady = only steady
told-status-yes = yes
told-too-few-particles = too few particles to tell
told-cell-pressures = the pressure along the beam is { $ratio } times that across it
told-cell-pions = the pions are { $ratio } times as dense as in the free gas
told-too-few-reactions = too few reactions to tell
told-slopes-agree-percent = { $count } slopes agree; the slopes of { $first } and { $second } differ by { $percent }%
told-slopes-agree-values = { $count } slopes agree; the slopes of { $first } and { $second } are { $one } and { $other } MeV
told-slopes-percent = slopes of { $first } and { $second } differ by { $percent }%
told-slopes-values = slopes of { $first } and { $second } are { $one } and { $other } MeV
told-straight = the { $species } spectrum is straight to { $percent }%
told-fits-quantum = the { $species } spectrum fits the quantum gas to { $percent }%
told-bends-up = the { $species } spectrum bends up by { $percent }%
told-bends-down = the { $species } spectrum bends down by { $percent }%
told-anisotropic = not isotropic: the momenta line up by { $percent }%
told-uneven-density = not uniform: the density varies by { $percent }%
told-uneven-temperature = not uniform: the temperature varies by { $percent }%
told-flows = not uniform: it flows at { $percent }% of its particles' speed
told-density-rose = { $species } density just rose by { $percent }%
told-density-fell = { $species } density just fell by { $percent }%
told-fugacity-moved = pion fugacity went from { $first } to { $second }
told-steady-without-pions = the densities are steady, and no open reaction makes pions
told-pion-fugacity-value = pion fugacity { $value }
told-fugacity-value = { $species } fugacity { $value }
told-fugacity-allowed = { $first } (these reactions allow { $value })
told-no-pions = no pions, where equilibrium has some
told-too-cold = the densities are steady, and the gas is too cold for pions
told-unmixed = the baryons are not yet spread evenly
told-expands = the box expands
told-still-rings = the wave has not died out
told-rates-differ = forward and backward rates differ by { $percent }%
told-own-reverse = elastic scattering is its own reverse
told-more-forward = { $reaction } runs { $percent }% more often forward than backward
told-more-backward = { $reaction } runs { $percent }% more often backward than forward
told-times-forward = { $reaction } runs { $ratio } times as often forward as backward
told-times-backward = { $reaction } runs { $ratio } times as often backward as forward
told-only-forward = { $reaction } runs only forward
told-only-backward = { $reaction } runs only backward
told-irreversible-share = { $percent }% of reactions have no reverse
told-reverse-runs = { $reaction } is off, while the reverse runs
told-model-irreversible = { $name } makes pions in reactions that have no reverse
told-nothing-undoes = nothing undoes multi-particle production
told-absorption-limited = absorption is limited to { $value } mb, and decay is not
told-all-times = { $reason }, over all times of the file
told-no-reactions-in-list = a particle list has no reactions
told-no-volume = its volume is not known

## Reactions, and what is done to the gas

told-production = multi-particle production
told-production-short = multi-particle
told-absorption-short = multi-absorption
told-all-reactions = all reactions
told-meson-meson = meson-meson
told-meson-baryon = meson-baryon
told-baryon-baryon = baryon-baryon
told-swap = { $pair } swap a charge
told-into-two-mesons = { $pair } ↔ two mesons
told-forward-into-two-mesons = { $pair } → two mesons
told-from-two-mesons = two mesons → { $pair }
told-forward = { $reaction } (forward)
told-backward = { $reaction } (backward)
told-reversed = { $reaction }, reversed
told-off = { $reaction } off
told-on = { $reaction } on
told-scaled = { $reaction } × { $factor }
told-cool = cool × { $factor }
told-heat = heat × { $factor }
told-volume = volume × { $factor }
told-hubble = Hubble, { $factor } fm/c
told-bjorken = Bjorken, { $factor } fm/c
told-expansion-stops = expansion stops
told-quantum-statistics = quantum statistics
told-classical-statistics = classical statistics
told-proton = +p at { $energy } GeV
told-what-if = what if { $action }
told-switches = { $count } switches
told-ending-what-if = ending the what-if
told-going-back = going back a step
told-leaving = leaving “{ $title }”
# A group's name has room for 17 characters.
told-group-charge-exchange = Charge exchange
told-group-charge-exchange-about = Two hadrons swap one unit of electric charge, as in π⁻p ↔ π⁰n.
told-group-elastic = Elastic
told-group-elastic-about = Two particles bounce off each other and stay what they are.
told-group-nn-nr-about = Two nucleons collide and one is excited to a resonance R; or a resonance gives its energy back to a nucleon.
told-group-nn-deltadelta-about = Two nucleons both become a Δ, or the reverse.
told-group-multi-particle-about = Above 3 GeV, two hadrons spray out three or more pions. In the paper it is the one reaction that has no reverse.
told-group-strangeness = Strangeness
told-group-strangeness-about = A strange quark and its antiquark are made, as in πN → ΛK or φ → K⁺K⁻; or they vanish.
told-group-annihilation = Annihilation
told-group-annihilation-about = A baryon and an antibaryon turn into two mesons; or two mesons make such a pair.
told-group-strangeness-exchange = s-quark exchange
told-group-strangeness-exchange-about = A strange quark moves from a meson to a baryon, as in K⁻p → πΣ; or it moves back.
told-group-inelastic = Other inelastic
told-group-inelastic-about = Two hadrons are excited with no resonance between, as in πN → ρΔ; or the reverse.
told-group-r-npi-about = A resonance decays to a nucleon and a pion; or those two form it.
told-group-r-rpi-about = A heavy resonance emits a pion and becomes a lighter one; or the lighter one absorbs a pion.
told-group-r-nmeson-about = A heavy resonance decays to a nucleon and a heavy meson, such as ρ or σ; or those two form it.
told-group-meson-pipi-about = A heavy meson, such as ρ or σ, decays to two pions; or two pions form it.
told-group-other-decays = Other decay
told-group-other-decays-about = A resonance decays in a way that the paper does not have; or its two daughters form it.
told-group-multi-absorption-about = The reverse of multi-particle production: two hadrons swallow several pions at once. The paper leaves it out.

## The species

told-family-n-about = Nucleons: protons and neutrons.
told-family-delta-about = The Δ(1232), the lightest excited nucleon. It lives for about 2 fm/c.
told-family-heavy-about = Excited nucleons that are heavier than the Δ(1232).
told-family-pi-about = Pions, the lightest hadrons. A hollow one is still forming, and reacts less or not at all.
told-family-sigma-about = The σ meson, a broad resonance of two pions.
told-family-rho-about = The ρ meson, a resonance of two pions with spin 1.
told-family-kaons-about = Mesons with one strange quark or antiquark.
told-family-other-mesons = other mesons
told-family-other-mesons-about = Further mesons without strangeness, such as η and ω.
told-family-hyperons = hyperons
told-family-hyperons-about = Baryons with strange quarks, such as Λ and Σ.
told-family-antibaryons = antibaryons
told-family-antibaryons-about = The antiparticles of baryons, such as the antiproton. Each is drawn as its partner's negative.
told-family-other = other
told-family-other-about = Leptons, photons, nuclei, and hadrons with charm or bottom quarks.
told-own-family = { $name } and its relatives in the hadron table of this run.

## The plots: their titles, their axes and their curves

told-densities = Densities
told-particles = Particles
told-over-free-gas = Densities ÷ free gas
told-over-free-gas-title = Densities over the free gas
told-slopes = Inverse slopes
told-slope-gaps = Slopes minus the pion's
told-slope-gaps-title = Slope differences
told-spectral-function = Spectral function
told-cross-section = Cross section
told-profile = Profile
told-unevenness = Unevenness
told-flow = Flow
told-sound-wave = Sound wave
told-density-profile = Density profile
told-pressure-profile = Pressure profile
told-kinetic-freeze-out = Kinetic freeze-out
told-chemical-freeze-out = Chemical freeze-out
told-final-yields = Final yields
told-last-reactions = Last reactions
told-anisotropy = Pressure along ÷ across
told-entropy = Entropy
told-occupations = Occupations
told-per-state = particles per state
told-fermi = Fermi
told-bose = Bose
told-boltzmann = Boltzmann
told-rapidity = Rapidity
told-transverse-slopes = Transverse slopes
told-cell = Central cell
told-cell-path = Path of the cell
told-cell-temperature = Temperature of the cell
told-almond = Almond and flow
told-spectators-and-fireball = Spectators and fireball
told-final-rapidity = Final dN/dy
told-final-momenta = Final pT
told-final-masses = Final mT
told-final-counts = Final numbers
told-elliptic-flow = Elliptic flow
told-directed-flow = Directed flow
told-per-collision = per collision
told-in-all-directions = N in 4π
told-energy-curve = energy in GeV
told-particles-curve = particles
told-net-baryons-curve = net baryons
told-inverse-slope-curve = inverse slope
told-eccentricity-curve = eccentricity
told-anisotropy-curve = anisotropy
told-round = round
told-spectators = spectators
told-fireball = fireball
told-not-thermal = not thermal
told-charged = charged
told-cell-not-reached = The nuclei have not reached the cell
told-cell-too-few = The cell holds too few particles
told-needs-collisions = It needs more collisions
told-spectra = Energy spectra
told-fugacity = Fugacity
told-fugacities = Fugacities
told-pion-fugacity = Pion fugacity
told-rates = Reaction rates
told-net-production = Production − absorption
told-net-production-title = Production minus absorption
told-masses = Resonance masses
told-relaxation = Relaxation times
told-relaxation-title = Relaxation
told-state = Equation of state
told-phase-diagram = Phase diagram
told-lattice = Against lattice QCD
told-yields = Yields
told-kaon-ratio = K⁺/π⁺ along the freeze-out curve
told-settling = Time to equilibrate
told-transport = Viscosity and diffusion
told-difference = What if: difference
told-difference-title = What if difference
told-per-box = per box
told-per-unit = per { $unit }
told-things-per-volume = { $species } per fm³
told-rate-axis = rate (fm⁻⁴)
told-particle-rate-axis = rate (c/fm)
told-percent-per-time = % per fm/c
told-mass-axis = mass (GeV)
told-over-pions = over π⁺
told-over-powers = over T⁴ or T³
told-free-gas = free gas
told-equilibrium = equilibrium
told-fit = fit
told-what-if-curve = what if
told-lattice-curve = lattice
told-box-curve = box
told-in-file = { $curve }, in { $file }
told-at-time = { $curve } at { $time } fm/c
told-relaxation-time = { $curve } { $time } fm/c
told-no-relaxation-time = { $curve } no clear τ
told-thermal-curve = thermal
told-target = target
told-beam = beam
told-now = now
told-at-start = at the start
told-pairs-meet = pairs that meet
told-pairs-collide = that collide
told-freeze-out = freeze-out
told-experiments = experiments
told-this-box = this box
told-its-path = its path
told-adiabatic = adiabatic
told-whole-gas = whole gas
told-expansion = expansion
told-median = median
told-ideal-fluid = ideal fluid
told-amplitude = amplitude
told-no-entropy = It is measured only while the collisions keep up
told-quarks-and-gluons = quarks and gluons
told-hadrons = hadrons
told-baryons = baryons
told-left-minus-right = left minus right
told-even = even
told-expected = expected
told-strange-hadrons = strange hadrons
told-baryon-diffusion = D of baryon number
told-press-scan = Press Scan to measure it

## What a lesson measures

told-thermal-equilibrium = thermal equilibrium
told-chemical-equilibrium = chemical equilibrium
told-detailed-balance = detailed balance
told-temperature = temperature in MeV
told-free-temperature = free-gas temperature in MeV
told-mean-fugacity = mean pion fugacity
told-species-fugacity = { $species } fugacity
told-per-100-pions = { $species } per 100 π⁺
told-unevenness-left = unevenness that is left, in %
told-diffusion-constant = diffusion constant in fm
told-chemical-temperature = chemical freeze-out in MeV
told-kinetic-temperature = kinetic freeze-out in MeV
told-work = energy spent as work, in %
told-sound-speed = speed of sound over that of light
told-survivors = antibaryons left, in %
told-twin-survivors = antibaryons left in the twin, in %
told-pressure-claim = pressure in MeV/fm³
told-slow-state = particles in one slow state
told-blocked-share = blocked reactions in %
told-over-classical = reactions over those of a classical gas
told-multi-particle-share = multi-particle reactions in %
told-twin-temperature = what-if temperature change in MeV
told-fireball-claim = particles in the fireball
told-cell-energy-claim = energy density of the cell in GeV/fm³
told-cell-temperature-claim = temperature of the cell in MeV
told-cell-pressure-claim = pressure along the beam over that across it
told-eccentricity-claim = eccentricity in %
told-anisotropy-claim = anisotropy of the momenta in %
told-twin-anisotropy-claim = anisotropy in the twin in %
told-pions = pions
told-nucleons = nucleons
told-not-measured = not measured

## Messages

told-saved = Saved { $file }
told-downloaded = { $file } has been sent to the browser's downloads.
notice-framed = If nothing arrives, choose File, and then Open in a tab of its own.
told-no-tab = The page around this one allows no new tab. Copy this link into one.
told-copied = The link is copied. Whoever opens it sees this gas at this time.
told-copied-on-desktop = The link is copied. Paste it into a hadronbox window, or put the address of the page in place of its first word.
told-copied-text = The link is copied.
told-clipboard-closed = The clipboard has refused the link. Copy it from this field.
told-busy = The simulation is still busy. Try again in a moment.
told-close-lesson = Close the lesson first, to open another box from this plot.
told-no-such-reaction = No such reaction lies ahead for a long time.
told-outgrown = The box has reached an edge of { $size } fm, and can grow no further.
told-edge-outside = That would make an edge of the box shorter than 2 fm, or longer than { $size } fm.
told-left-half = in the left half of the shock tube, { $cause }
told-right-half = in the right half of the shock tube, { $cause }
told-quantum-needs-box = Quantum statistics need a uniform box, and nuclei collide in open space. Use classical statistics.
told-quantum-needs-uniform = Quantum statistics need a uniform box, and this start differs from place to place. Use classical statistics, or another start.
told-quantum-needs-isotropy = Quantum statistics need a gas that is alike in all directions, which it is not in Bjorken's expansion. Use classical statistics, or Hubble's expansion.
told-below-fermi-start = These fermions have { $energy } GeV/fm³ even at zero temperature, since each state holds only one. Give them more energy, or more room.
told-below-fermi = That would leave each particle { $left } MeV, but this Fermi sea has { $least } MeV even at zero temperature.
told-nothing-left = Nothing is left of that run.
told-open-again = Open that file again.
told-not-all-restored = The run is open, but not all that came with it. { $cause }
told-missing-step = Its lesson does not have the step that it names.
told-failed = The simulation failed, and is computing your run again. If it fails again, undo your last change, or save the run as a scenario and report it.
told-failed-and-back = The simulation failed ({ $cause }). Your run has been brought back.
told-failed-and-kept = The simulation failed ({ $cause }). Your run is under File, in Continue an earlier run.
told-worker-failed = A worker of this page has failed ({ $cause }). Reload the page.
told-no-storage = This browser gives the page no room to keep your run. Save it before you leave.
told-not-kept = The run is not being kept for the next start: { $cause }
told-no-full-screen = The browser has refused the full screen.
told-left-out-of-scan = { $title } is left out of the scan: { $cause }
told-scan-stopped = the scan has stopped: { $cause }
told-no-temperature = it has no temperature.
told-no-diffusion = its baryons react too seldom to diffuse
told-not-encoded = A picture or a clip could not be encoded.
told-kept-run = { $title }, at { $time } fm/c, left { $age }
told-unmarked-run = A run that was left { $age }
told-moment-ago = a moment ago
told-minutes-ago = { $count } minutes ago
told-hours-ago = { $count } hours ago
told-days-ago = { $count } days ago
told-untitled = An untitled run
told-link-too-large = This run is too large for a link. Save it, and send the file.
told-link-holds-too-much = This link holds more than a link may. Ask for a file.
told-link-cut = This link is cut off or damaged. Copy all of it, up to the last letter after the #, or ask for it again.
told-unknown-language = There are no phrases for the language “{ $text }”. View lists the languages, and takes a file of your own.
told-catalogue-whole = The window now speaks { $name }.
told-catalogue-partial = The window now speaks { $name }. { $count } phrases are missing, and stay in English.
told-catalogue-syntax = { $file }, line { $line }: this is no phrase. Write key = text, indent further lines, and close each brace.
told-catalogue-too-large = { $file } is too large for a catalogue. Allowed are { $size } kB, and brackets { $depth } deep.
told-catalogue-unnamed = { $file } does not name its language. It needs lines such as language-code = pt and language-name = Português.
told-catalogue-not-kept = There is no room to keep the catalogue. Drop it again at the next start.
told-cannot-read = cannot read { $file }: { $cause }
told-cannot-write = cannot write { $file }: { $cause }. Check that the folder is writable and the disk is not full.
told-not-a-file = { $file } cannot be read. Choose a file, and not a folder.
told-not-given = the page has not been given it. Choose or drop both files together.
told-wrong-kind = { $file } { $kind }. The window opens scenarios and lessons (.toml), saved runs (.hadronbox) and files of particles.
told-is-picture = is a picture
told-is-table = is a table of numbers
told-is-document = is a document
told-is-unknown = is of a kind that hadronbox does not know
told-is-blank = holds no settings
told-is-hadron-table = { $file } is a hadron table. Open a scenario that names it, with the line hadrons = "{ $text }".
told-damaged = { $file } is damaged: { $cause }. Use another copy.
told-checksum = its checksum does not match
told-cut-off = { $file } is cut off after { $length } of its { $whole } bytes. Copy it again.
told-not-a-run = { $file } is not a hadronbox saved run, or its start is damaged
told-bad-first-line = { $file } is cut off or damaged in its first line. Use another copy.
told-newer = { $file } has format version { $version }, from a newer hadronbox; this one reads up to version { $newest }. Update hadronbox.
told-only-playback = a file is being played back. Choose a scenario to run one.
told-only-over-file = a file can be laid only over another file of particles. Open one first.
told-guessed-volume = { $file } ({ $volume } fm³, guessed)
told-other-physics = This run was made with other physics. Its curves up to { $time } fm/c are as saved. From there it goes on with today's physics. Restart computes it afresh.
told-other-future = This run was made with other physics. Its curves are as saved. Going on replaces those after { $time } fm/c with today's physics. Restart computes it afresh.
told-no-going-back = This run cannot go back before { $time } fm/c: it was made with other physics, and today's would give another past. Restart computes it afresh.
told-other-past = At { $time } fm/c this run no longer repeats its saved curves, so it was made with other physics. It is back at { $saved } fm/c, where it was saved.
told-stranded = This run was made with other physics, and is shown as it was saved. It cannot be rewound or go on: { $cause }.
told-cell-fills-no-box = The central cell holds too little to fill a box. Go to a time at which the nuclei overlap.
told-needs-nuclei = This needs a collision of nuclei.
told-stopped = The run has stopped at { $time } fm/c: { $cause }
told-left-out = { $cause } What you did to the gas meanwhile has been left out.
told-rewind-first = Rewind before you save. { $cause }

## Values that are refused

told-out-of-range = { $quantity } is { $value }; allowed are { $low } to { $high }
told-after-action = after `{ $action }`, { $quantity }
told-in-box = in box { $number } at { $time } fm/c, { $cause }
told-the-volume = the volume
told-the-baryon-density = the baryon density
told-the-energy-density = the energy density
told-the-energy = the energy of the box
told-the-temperature = the temperature
told-needs-box = `{ $action }` needs a box; in open space, only switches are allowed
told-below-rest-energy = the energy density { $value } GeV/fm³ is below the rest energy of the particles. For { $count } particles in { $volume } fm³, allowed are { $low } to { $high } GeV/fm³
told-above-most-energy = the energy density { $value } GeV/fm³ is more than { $most } GeV per particle. For { $count } particles in { $volume } fm³, allowed are { $low } to { $high } GeV/fm³
told-too-few-nucleons = n_B V rounds to { $count } nucleons, and a box needs { $fewest }. In { $volume } fm³, allowed are n_B = { $low } to { $high } fm⁻³. For mesons alone, use n_B = 0 with start = "thermal".
told-too-much-energy = the box holds { $energy } GeV; allowed are { $most } GeV. Lower the volume.
told-too-much-for-page = this box holds { $energy } GeV, and the page has room for { $most }. Lower the volume, or use the desktop program.
told-too-many-boxes = the window holds at most { $most } boxes of this size, not { $count }. Lower the number, or use `hadronbox run`.
told-too-many-particles = That would make about { $count } particles in all boxes together, and the window has room for { $most }. Use a smaller volume or fewer boxes.

## The titles of runs

told-own-box = Your own box
told-paper-box = One of the paper's boxes
told-paper-point = The paper's point at { $energy } GeV/fm³ and { $density } fm⁻³
told-thermal-point = The whole hadron gas at T = { $temperature } MeV and μ_B = { $potential } MeV
told-scenario-absorption-limit = Limited absorption: no detailed balance
told-scenario-alice = ALICE: Pb + Pb at 2760 GeV
told-scenario-baryons-left = All baryons on one side
told-scenario-bjorken = A box that grows along the beam
told-scenario-fireball = A fireball that flies apart
told-scenario-shock-tube = A shock tube
told-scenario-sound-wave = A sound wave
told-scenario-fermi-sea = A Fermi sea
told-scenario-bose-pions = A Bose gas of pions
told-scenario-default = From nucleons to a hadron gas
told-scenario-elastic = Billiard balls
told-scenario-from-pions = The whole hadron gas, from pions alone
told-scenario-full = The whole hadron gas, from nucleons alone
told-scenario-hot-and-cold = A hot and a cold half
told-scenario-large = A hundred thousand particles
told-scenario-multi-particle-off = Multi-particle production off at 150 fm/c
told-scenario-na49-17 = NA49: Pb + Pb at 17.3 GeV
told-scenario-na49-9 = NA49: Pb + Pb at 8.8 GeV
told-scenario-paper-cool = The paper's cool ensemble
told-scenario-paper-hot = The paper's hot ensemble
told-scenario-paper-warm = The paper's warm ensemble
told-scenario-pion-surplus = A surplus of pions
told-scenario-si-al = Central Si + Al at 14.6 GeV/c per nucleon
told-scenario-pb-pb = Two lead nuclei, head on
told-scenario-almond = Two lead nuclei, off centre
told-own-collision = { $nuclei } at { $momentum } GeV/c per nucleon
told-cell-box = The central cell at { $time } fm/c
told-scenario-star-39 = STAR: Au + Au at 39 GeV
told-scenario-star-8 = STAR: Au + Au at 7.7 GeV
told-scenario-thermal = Start in equilibrium
told-scenario-urasima-a = URASiMA-A: no detailed balance

## The lesson "From nucleons to a hadron gas"

told-lesson-hadron-gas-question = A closed box holds 157 fast protons and neutrons. What does it hold later?
told-lesson-hadron-gas-1 = Watch the box. Each large star is a collision that sprays out pions. They stay hollow until they have formed.
told-lesson-hadron-gas-2 = Look at the densities. Nucleons (N) absorb pions and become resonances (Δ, N*), and pairs of pions fuse into ρ and σ.
told-lesson-hadron-gas-3 = Reactions never stop, yet the curves go flat. They end on the dashed lines, which are computed with no reactions at all.
told-lesson-hadron-gas-answer = Motion has turned into mass. Most particles are now mesons, and most baryons are excited. Energy, charge and baryon number have not changed, and they alone fix the final mixture: the dashed lines.

## The lesson "What temperature is"

told-lesson-temperature = What temperature is
told-lesson-temperature-question = These nucleons only bounce off each other. When do they have a temperature, and what sets it?
told-lesson-temperature-1 = Look at the spectrum. At the start all momenta up to a limit are equally likely: flat, then a cliff. No straight line fits.
told-lesson-temperature-2 = Collisions share the energy out at random, and the spectrum straightens. It falls by a factor e over one T.
told-lesson-temperature-3 = Now the gas gets half as much kinetic energy again. Its line is flatter than the grey one from before: that is a higher temperature.
told-lesson-temperature-4 = Cooler pions are let in. In the plot of inverse slopes, they warm up and the nucleons cool until both agree.
told-lesson-temperature-answer = Temperature is the steepness of the energy spectrum, exp(−K/T). It exists only once collisions have made the spectrum straight. In a mixture, light and heavy particles share that steepness, though not their speed.

## The lesson "Resonances"

told-lesson-resonances = Resonances
told-lesson-resonances-question = A Δ lives for about 2 fm/c, or 6 × 10⁻²⁴ s. How can a gas always be full of them?
told-lesson-resonances-1 = This is the card of the Δ⁺⁺. It has no one mass, but a peak whose width is ħ over its lifetime. A π⁺ and a proton collide most readily at just that energy.
told-lesson-resonances-2-task = Watch a resonance being made from a nucleon and a pion.
told-lesson-resonances-2 = Two particles became one, and no energy, charge or baryon number was lost. Their motion is now part of its mass.
told-lesson-resonances-3-predict = Which happens more often in this gas?
told-lesson-resonances-3-choice-1 = A Δ decays
told-lesson-resonances-3-choice-2 = A Δ is made
told-lesson-resonances-3-choice-3 = Both equally often
told-lesson-resonances-3 = Each arrow is a reaction, and a thicker one runs more often. Compare the two between Δ and N that carry a pion.
told-lesson-resonances-4-predict = If the gas is heated, what happens to the number of plain nucleons, N?
told-lesson-resonances-4-choice-1 = It rises
told-lesson-resonances-4-choice-2 = It stays the same
told-lesson-resonances-4-choice-3 = It falls
told-lesson-resonances-4-task = Try it: heat the gas.
told-lesson-resonances-4 = The number of baryons is fixed, so each new resonance is one plain nucleon fewer. Before the heating there were 0.093 per fm³.
told-lesson-resonances-answer = They are made as fast as they decay, whenever a pion meets a nucleon with about the right energy. A life that short leaves the mass unsharp, and a hotter gas has the energy to excite more of its baryons.

## The lesson "Mixing"

told-lesson-mixing = Mixing
told-lesson-mixing-question = All baryons start in the left half of the box. No force pushes them to the right. Do they spread?
told-lesson-mixing-1-task = The box is crowded. A thin slice of it shows more.
told-lesson-mixing-1 = The large symbols are baryons. The plot of the profile counts them from left to right, and its step begins to blur.
told-lesson-mixing-2-predict = A baryon flies at about half the speed of light. In 24 fm/c it could cross a whole half of the box. Will the two be mixed by then?
told-lesson-mixing-2-choice-1 = Yes, fully
told-lesson-mixing-2-choice-2 = About halfway
told-lesson-mixing-2-choice-3 = Hardly at all
told-lesson-mixing-2 = Each baryon reacts again and again, and forgets where it was going. Click one to watch it stagger.
told-lesson-mixing-3-predict = Once they have mixed, will the baryons ever gather on one side again?
told-lesson-mixing-3-choice-1 = Yes, they swing back
told-lesson-mixing-3 = The unevenness dies away as exp(−D k² t), with k = 2π/L. The walls are periodic, so baryons also leave the left half to the left.
told-lesson-mixing-answer = They spread by chance alone: more wander out of the crowded half than into it. That is diffusion. Its constant D also follows from how long one baryon remembers its velocity, in a gas that is already mixed.

## The lesson "Thermal before chemical equilibrium"

told-lesson-thermal-first = Thermal before chemical equilibrium
told-lesson-thermal-first-question = This box starts with far too many pions. Which settles first: the energies of the particles, or their numbers?
told-lesson-thermal-first-1 = Look at the inverse slopes. They agree almost from the start, well below the dashed line.
told-lesson-thermal-first-2 = The fugacity compares the number of pions with that of equilibrium. It sinks slowly, and the mass of each lost pion heats the gas.
told-lesson-thermal-first-3 = Only after hundreds of fm/c does the fugacity reach 1, and the temperature its dashed line.
told-lesson-thermal-first-answer = The energies. Every collision shares energy out, but only a few kinds of reaction remove a pion for good. So the gas has one temperature long before it has the right mixture, as does the fireball of a nuclear collision.

## The lesson "Detailed balance"

told-lesson-detailed-balance = Detailed balance
told-lesson-detailed-balance-question = In equilibrium the curves are flat. Has everything stopped? And what if one reaction runs only one way?
told-lesson-detailed-balance-1 = This gas starts in equilibrium. Each arrow is a reaction, as thick as its rate. Compare each with the one beside it, which is its reverse.
told-lesson-detailed-balance-2 = Now resonances still emit pions (R → R′π), but no longer absorb them. Pions pile up, and the moving dots show baryons running round a cycle.
told-lesson-detailed-balance-3 = The missing direction is switched back on, and the gas returns to the dashed lines.
told-lesson-detailed-balance-answer = Nothing has stopped: every reaction runs exactly as often as its reverse. If one direction is missing, the curves still go flat, but at the wrong values, with particles running round a cycle. That is a steady state.

## The lesson "Does multi-particle production matter?"

told-lesson-multi-particle = Does multi-particle production matter?
told-lesson-multi-particle-question = One reaction here has no reverse: NN → NN + many pions. Does it spoil the equilibrium?
told-lesson-multi-particle-1 = These are the paper's 200 small boxes. In the plot of rates, multi-particle production leads at first.
told-lesson-multi-particle-2 = As the nucleons slow down, its rate falls a thousandfold, and it ends among the rarest reactions.
told-lesson-multi-particle-3 = Here a twin of the run has it switched off. The plot shows the twin's densities minus ours: zero, within the bands.
told-lesson-multi-particle-4 = At last its reverse is switched on: two nucleons swallow three or more pions at once. That is just as rare, so its curve lies close to that of production.
told-lesson-multi-particle-answer = Hardly. It needs more than 3 GeV in one collision. That is common at the start and rare in the settled gas, where the reversible reactions undo its few extra pions. With it or without it, the temperature is the same within 1%. With its reverse switched on, no reaction is left that runs one way.

## The lesson "The false limiting temperature"

told-lesson-limiting-temperature = The false limiting temperature
told-lesson-limiting-temperature-question = Early simulations found that a hadron gas cannot be heated past a limit. Is that nature, or the model?
told-lesson-limiting-temperature-1 = This is the paper's earlier model, URASiMA-A. Its slopes go flat, but far below the dashed line. Scan, in the plot of the equation of state, tries other energies.
told-lesson-limiting-temperature-2 = The kinetic energy is doubled. The dashed line leaps up, but the measured temperature falls right back.
told-lesson-limiting-temperature-3 = Now the missing reverse is switched on. It swallows the surplus pions, in the red stars that close. The slopes climb to the dashed line, and the limit is gone.
told-lesson-limiting-temperature-answer = The model. URASiMA-A makes pions in reactions that have no reverse, so added energy becomes more pions, not heat. Once they run backwards too, every reaction is balanced, and the temperature climbs to the free gas's.

## The lesson "Antimatter from heat"

told-lesson-antimatter = Antimatter from heat
told-lesson-antimatter-question = This box holds pions and nothing else: not one proton. Can heat alone make matter?
told-lesson-antimatter-1-predict = Which will the box make more of?
told-lesson-antimatter-1-choice-1 = Baryons
told-lesson-antimatter-1-choice-2 = Antibaryons
told-lesson-antimatter-1-choice-3 = Exactly as many of each
told-lesson-antimatter-1 = Watch for a blue burst that closes. There two mesons have made a baryon and its dark negative, an antibaryon.
told-lesson-antimatter-2 = A burst that opens is an annihilation. Soon there are as many of those as of new pairs, and the antibaryons reach their dashed line.
told-lesson-antimatter-3-predict = What will cooling do to the antibaryons?
told-lesson-antimatter-3-choice-1 = Nothing: they only slow down
told-lesson-antimatter-3-choice-2 = Most will vanish
told-lesson-antimatter-3 = Now the gas is cooled three times. Fewer mesons meet with the 1.9 GeV that a new pair costs, but annihilation goes on.
told-lesson-antimatter-answer = Yes, but only together with as much antimatter. Two mesons with enough energy make a baryon and an antibaryon, and such pairs annihilate again. When the gas cools, annihilation wins. The early universe went through the same, and all its protons are a small surplus that found no partner.

## The lesson "Why strangeness is slow"

told-lesson-slow-strangeness = Why strangeness is slow
told-lesson-slow-strangeness-question = Nucleons hold no strange quarks. The hot gas will make both pions and kaons. Which reach their equilibrium first?
told-lesson-slow-strangeness-1-predict = A kaon weighs 3.6 times as much as a pion. When the pions are all there, how many of the kaons will be there?
told-lesson-slow-strangeness-1-choice-1 = Nearly all
told-lesson-slow-strangeness-1-choice-2 = Less than half
told-lesson-slow-strangeness-1 = The plot “Densities ÷ free gas” shows how many pions and kaons there are, over how many equilibrium would have. The pions soon reach 1.
told-lesson-slow-strangeness-2 = A fugacity is a number of particles over its equilibrium at the present temperature. That of the kaons lags, since fewer than one reaction in a hundred makes a strange quark.
told-lesson-slow-strangeness-3 = Give it time. Every reaction that makes strangeness has its reverse, so the kaons too stop at the fugacity 1.
told-lesson-slow-strangeness-answer = The pions. A strange quark can only be made together with its antiquark, as in πN → ΛK. That costs over 0.5 GeV, and has a cross section below 1 mb, where πN → Δ has up to 200. A real fireball is a hadron gas for only about 10 fm/c. Its strange hadrons are in equilibrium all the same, which suggests that quarks and gluons made them earlier.

## The lesson "What a heavy-ion experiment measures"

told-lesson-heavy-ions = What a heavy-ion experiment measures
told-lesson-heavy-ions-question = At the LHC, two lead nuclei make thousands of hadrons. No thermometer fits in there. How can we know the temperature?
told-lesson-heavy-ions-1 = This gas has the temperature at which those collisions freeze out. It holds as much antimatter as matter, and so lies at the left edge of the phase diagram.
told-lesson-heavy-ions-2-predict = A proton weighs seven times as much as a pion. How many protons come out for every 100 π⁺?
told-lesson-heavy-ions-2-choice-1 = About 50
told-lesson-heavy-ions-2-choice-2 = About 5
told-lesson-heavy-ions-2-choice-3 = Fewer than 1
told-lesson-heavy-ions-2 = A detector sees no resonance, only what it has decayed to. The dots count our gas in that way, and the rings are what ALICE has measured.
told-lesson-heavy-ions-3 = Now the gas is cooled six times, and settles near 135 MeV. The dots of the baryons sink below the rings, so a cooler gas does not fit.
told-lesson-heavy-ions-answer = By counting. The heavier a hadron, the rarer it is in a hot gas, and the temperature says by how much. One temperature, 156 MeV, gives all these yields to within about a third, over a range of a thousand to one. That is 1.8 trillion kelvin, and it is where lattice QCD finds that hadrons melt.

## The lesson "Why an expanding gas cools"

told-lesson-cooling = Why an expanding gas cools
told-lesson-cooling-question = No heat can leave this box. What happens to its temperature when the box grows?
told-lesson-cooling-1 = Pions and neutrons bounce off each other, and nothing else happens. Both have one temperature.
told-lesson-cooling-2-predict = The box is about to grow. What will the temperature do?
told-lesson-cooling-2-choice-1 = It goes up
told-lesson-cooling-2-choice-2 = It does not change
told-lesson-cooling-2-choice-3 = It goes down
told-lesson-cooling-2 = Now every edge grows. Each particle keeps meeting others that move away from it, and so slows down. The dashed line is a gas that keeps its entropy.
told-lesson-cooling-3-predict = What does the entropy do meanwhile?
told-lesson-cooling-3-choice-1 = It grows with the volume
told-lesson-cooling-3-choice-2 = It hardly changes
told-lesson-cooling-3-choice-3 = It falls with the temperature
told-lesson-cooling-3 = The volume grows eightfold, so the particles have more places to be. But they have fewer momenta to choose from, and the two nearly cancel.
told-lesson-cooling-answer = It falls, because the gas does work as it pushes its surroundings apart. No heat flows, and so the entropy stays nearly the same. The early universe cooled in this way, and so does the fireball between two nuclei.

## The lesson "Freezing out, twice"

told-lesson-freezing = Freezing out, twice
told-lesson-freezing-question = A fireball flies apart, and its particles meet ever less often. What stops first: making particles, or bouncing?
told-lesson-freezing-1-predict = Which will stop first?
told-lesson-freezing-1-choice-1 = Making particles
told-lesson-freezing-1-choice-2 = Bouncing
told-lesson-freezing-1-choice-3 = Both at once
told-lesson-freezing-1 = Each curve is the rate at which a final yield changes. Once it falls below the dashed rate of expansion, that yield has frozen.
told-lesson-freezing-2 = The particles still collide, and so go on cooling together. Then that rate falls behind too. A particle dims once it is unlikely to collide again.
told-lesson-freezing-3 = This is when each particle last reacted. Freeze-out is no instant: some leave the race early, and others much later.
told-lesson-freezing-answer = Making particles stops first, since that takes much energy and is rare. So the numbers that a detector counts tell of an early, hot moment, and their momenta tell of a later and cooler one.

## The lesson "How much antimatter survives?"

told-lesson-relics = How much antimatter survives?
told-lesson-relics-question = A hot gas holds as much antimatter as matter. It expands and cools. Does all of it annihilate?
told-lesson-relics-1-predict = In which box will more antibaryons survive?
told-lesson-relics-1-choice-1 = In the slow one
told-lesson-relics-1-choice-2 = In the fast one
told-lesson-relics-1-choice-3 = As many in both
told-lesson-relics-1 = The twin expands much faster than this box. As each cools, new pairs become rare, but annihilation goes on.
told-lesson-relics-2 = The dashed line is what equilibrium would leave: next to nothing. But the antibaryons have become too thin to find a partner, and their number freezes.
told-lesson-relics-answer = No. Annihilation needs a partner, and the expansion carries the partners away. The faster it is, the more survive. The universe expanded so slowly that hardly an antiproton was left, but dark matter may be just such a relic.

## The lesson "Sound at a trillion degrees"

told-lesson-sound = Sound at a trillion degrees
told-lesson-sound-question = This gas of pions has 1.8 trillion degrees. Can it carry sound, and how fast?
told-lesson-sound-1-predict = The two halves flow towards each other. What will the gas in the middle do?
told-lesson-sound-1-choice-1 = It is squeezed, and pushes back
told-lesson-sound-1-choice-2 = It stays as it is
told-lesson-sound-1 = The two halves of the box flow towards each other. The gas piles up in the middle, and its pressure there stops the flow.
told-lesson-sound-2-predict = How fast is this sound?
told-lesson-sound-2-choice-1 = As in air: 340 m/s
told-lesson-sound-2-choice-2 = About half the speed of light
told-lesson-sound-2-choice-3 = The speed of light
told-lesson-sound-2 = The gas swings to and fro. Its wavelength over its period is the speed of sound. The wave fades, because particles carry momentum from crest to trough.
told-lesson-sound-answer = It can, at more than half the speed of light. Sound is about as fast as the particles that carry it, and no gas of free particles gets beyond 1/√3 of the speed of light. Such waves rang through the early universe, and left their pattern on the sky.

## The lesson "The Fermi sea"

told-lesson-fermi = The Fermi sea
told-lesson-fermi-question = Nucleons as dense as in a nucleus are cooled almost to absolute zero. Do they come to rest?
told-lesson-fermi-1-predict = A classical gas this cold would have a pressure of 0.3 MeV/fm³. What has this one?
told-lesson-fermi-1-choice-1 = Less
told-lesson-fermi-1-choice-2 = The same
told-lesson-fermi-1-choice-3 = Far more
told-lesson-fermi-1 = Each nucleon is drawn at its momentum. They fill a ball with a sharp surface, where they have a quarter of the speed of light.
told-lesson-fermi-2 = Each orange cross is a collision that cannot happen, because a state that it needs is taken. So the nucleons fly through each other.
told-lesson-fermi-3 = Up to the surface of the sea, each state holds one nucleon. Classical ones of the same energy would follow the dotted curve.
told-lesson-fermi-4-predict = Pauli's principle is about to be switched off. What will the temperature do?
told-lesson-fermi-4 = Now Pauli's principle is switched off. All collisions happen, and the ball melts into a cloud. The energy stays, but it has become heat.
told-lesson-fermi-answer = No. Each state holds only one of them, so they fill a ball of momenta and press on even at zero temperature. That pressure holds up white dwarfs and helps to hold up neutron stars. Without Pauli's principle the sea melts.

## The lesson "Pions that crowd together"

told-lesson-bose = Pions that crowd together
told-lesson-bose-question = Nucleons keep each other out of a state. What do pions do?
told-lesson-bose-1-predict = Do pions collide as often as classical particles would?
told-lesson-bose-1-choice-1 = Less often
told-lesson-bose-1-choice-2 = As often
told-lesson-bose-1-choice-3 = More often
told-lesson-bose-1 = These pions only scatter. More of them are slow than in a classical gas of the same energy, which is the dotted curve.
told-lesson-bose-2 = The gas has been cooled. The fuller the slow states become, the more pions they draw in.
told-lesson-bose-3-predict = The gas is cooled once more. How many pions will a slow state hold?
told-lesson-bose-3-choice-1 = At most one
told-lesson-bose-3-choice-2 = Several
told-lesson-bose-3 = It has been cooled again, nearly to the edge of condensation. Each pion is drawn at its momentum, and the slow ones crowd around the centre.
told-lesson-bose-answer = They draw each other in: a state that holds n pions is 1 + n times as easy to enter. A cold or dense gas of them piles up at rest, and beyond that edge it condenses. Photons in a laser and the atoms of a Bose-Einstein condensate do the same.

## The lesson "From two nuclei to a detector"

told-lesson-detector = From two nuclei to a detector
told-lesson-detector-question = Two lead nuclei meet at almost the speed of light. What happens before anything reaches a detector?
told-lesson-detector-1-predict = The nuclei bring 416 nucleons. How many particles are there once they have passed through each other?
told-lesson-detector-1-choice-2 = Just as many
told-lesson-detector-1-choice-3 = Over twice as many
told-lesson-detector-1 = Their speed flattens the nuclei. A nucleon is grey until it is struck, and the few that never are fly on as spectators. All else is the fireball.
told-lesson-detector-2 = The small cube is the central cell. It was over ten times as dense in energy as a nucleus. Collisions now make its particles forget the direction of the beam.
told-lesson-detector-3-task = Fill a box with the state of the cell.
told-lesson-detector-3 = The box keeps the state that the cell had. The cell has no walls, so it empties and cools, and its path in the phase diagram runs downward.
told-lesson-detector-4 = The last resonances decay, and the rest flies to the detector. The plot adds up many such collisions. The rings and dashed lines are what NA49 has measured.
told-lesson-detector-answer = The energy of their motion makes a fireball of new hadrons. Its middle is briefly a hot gas, much like the one in a box. It expands and cools until nothing collides any more. A detector sees only what is left, and all the rest is inferred from that.

## The lesson "From an almond to elliptic flow"

told-lesson-almond = From an almond to elliptic flow
told-lesson-almond-question = Two nuclei that meet off centre overlap in an almond. A detector sees only momenta. Can it tell that shape?
told-lesson-almond-1 = You look along the beam. The grey spectators pass on both sides. Between them the fireball is born as an upright almond, but its momenta favour no direction.
told-lesson-almond-2-predict = The particles now collide with each other. Which way will they fly fastest?
told-lesson-almond-2-choice-1 = Up and down
told-lesson-almond-2-choice-2 = To the sides
told-lesson-almond-2-choice-3 = All ways alike
told-lesson-almond-2 = The almond grows rounder, while the momenta come to favour the sides. In the twin, nothing reacts once the nuclei have passed, and its momenta stay as they were.
told-lesson-almond-3 = A detector measures this as v2, which is positive if more particles fly to the sides. The dotted curve of the twin stays near zero.
told-lesson-almond-answer = Yes, if the particles collide with each other. The pressure falls most steeply across the short side of the almond, and pushes hardest that way. Without collisions the shape leaves no trace. So elliptic flow shows that the fireball is matter, and not just a spray.
