### The phrases of hadronbox in Spanish. A model made them from en.ftl, and no native speaker has checked them.

## The language

language-code = es
language-name = Español
language-decimal-sign = ,
list-and = { $others } y { $last }
list-comma = { $first }, { $second }
sentence = { $words }.

## The cover of the page. These phrases stand on one line each, and have no variants.

cover-title = hadronbox: un gas caliente de hadrones
cover-motto = Un gas caliente de hadrones que puedes ver y tocar, y en el que puedes confiar
cover-loading = Cargando
cover-unpacking = Descomprimiendo
cover-filling = Llenando la caja
cover-graphics = Iniciando los gráficos
cover-interrupted = Los gráficos se interrumpieron y se están reiniciando
cover-update = Usa Chrome o Edge 98, Firefox 113, Safari 16.4 o una versión posterior.
cover-no-webassembly = Este navegador no tiene WebAssembly, o lo tiene desactivado.
cover-no-vectors = El WebAssembly de este navegador no tiene instrucciones vectoriales.
cover-too-old = Este navegador es demasiado antiguo para descomprimir y ejecutar el programa.
cover-no-webgl = Este navegador no ofrece WebGL2, que dibuja el gas. Activa la aceleración gráfica en sus ajustes y recarga la página, o prueba con otro navegador.
cover-damaged = Este archivo está incompleto o dañado. Descárgalo o cópialo de nuevo.
cover-no-graphics = los gráficos no se inician
cover-failed = hadronbox ha fallado: { $cause }. Recarga la página y podrás retomar tu simulación.

## The menus. The first six stand in the top bar, and must be short.

menu-file = Archivo
menu-scenarios = Escenarios
menu-lessons = Lecciones
menu-view = Ver
menu-help = Ayuda
menu-all-controls = Más controles
menu-file-about = Abrir, guardar, copiar un enlace o retomar una simulación
menu-scenarios-about = Cajas y colisiones listas para simular
menu-lessons-about = Lecciones guiadas de pocos minutos
menu-view-about = Idioma, accesibilidad, modo proyector, colores e intervalo de las gráficas
menu-help-about = Gestos y teclas (F1)
menu-all-controls-about = Muestra u oculta los interruptores y los valores de la caja (B)
menu-open = Abrir…
menu-continue = Retomar una simulación
menu-copy-link = Copiar enlace
menu-copy-link-about = Un enlace que muestra este gas en este instante, con todo lo que le has hecho.
menu-share = Mostrar el enlace como QR…
menu-save-run = Guardar simulación
menu-save-scenario = Guardar lo simulado como escenario
menu-save-picture = Guardar imagen (PNG)
menu-end-clip = Terminar clip
menu-record-clip = Grabar un clip (GIF, hasta 20 s)
menu-own-tab = Abrir en su propia pestaña
menu-own-tab-about = La página que contiene a esta puede bloquear las descargas y la pantalla completa.
menu-choose-folder = Elegir la carpeta donde guardar…
menu-folder = Se guarda en { $file }
menu-projector = Modo proyector
menu-projector-about = Texto grande y tema claro. El control de presentaciones puede entonces ocultar la pantalla.
menu-light = Tema claro
menu-large-text = Texto grande
menu-full-screen = Pantalla completa
menu-colour-by = Color según
menu-flashes = Destellos en reacciones
menu-trails = Estelas
menu-momenta = Espacio de momentos
menu-replicas = Réplicas periódicas
menu-replicas-about = La caja no tiene paredes. La rodean copias de sí misma, y las partículas reaccionan a través de sus caras.
menu-reset-camera = Restablecer cámara
menu-span = En las gráficas
menu-span-last-change = El efecto del último cambio
menu-span-whole = Toda la simulación
menu-span-200 = Los últimos 200 fm/c
menu-span-30 = Los últimos 30 fm/c
colouring-species = Especie
colouring-charge = Carga
colouring-energy = Energía cinética

## The user's own choices

own-language = Idioma
own-language-note = Las traducciones al japonés, alemán, español y francés las hizo un modelo. Ningún hablante nativo las ha revisado.
own-save-catalogue = Guardar estas frases para traducirlas
own-save-catalogue-about = Traduce el archivo con cualquier editor de texto y suéltalo en la ventana.
own-access = Accesibilidad
own-describe = Describir el gas
own-sound = Sonido de las reacciones
own-sound-about = Suena como un contador Geiger. El cuádruple de reacciones da el doble de chasquidos.
own-reduced-motion = Menos movimiento
own-reduced-motion-about = La página empieza en pausa, las reacciones no destellan y la cámara no hace recorridos.
own-letter-keys = Atajos de una sola tecla
own-letter-keys-about = Desactívalos si dictas o si pulsas teclas sin querer.
own-forget = Volver a los ajustes del dispositivo
own-forget-about = Olvida tus preferencias de idioma, tema, tamaño del texto y movimiento.

## A link as a QR code

share-title = Enlace y código QR
share-link = Enlace
share-link-about = Aquí puedes poner cualquier otro enlace.
share-code = Código QR del enlace
share-copy = Copiar
share-local = Otros dispositivos no pueden acceder a esta dirección. Pon la dirección web de la página antes del #.
share-too-long = Este enlace es demasiado largo para un código QR, que admite { $most } caracteres. Mejor cópialo.
share-without-view = Con la lección y la vista, el enlace era demasiado largo para un código QR. Este lleva solo el gas.

## The layout

layout-menu = Menú
layout-menu-about = Archivos, escenarios, lecciones, vista y velocidad
layout-box = Caja
layout-plots = Gráficas
layout-controls = Controles
layout-box-about = Las partículas de una caja
layout-plots-about = Lo que se mide en todas las cajas
layout-controls-about = Interruptores, experimentos y valores de la caja
layout-blank = La pantalla está oculta. Haz clic o pulsa B para seguir.
region-bar = Menús y reproductor
region-stage = El gas
region-lesson = Lección
region-welcome = Ideas para probar
region-summary = Resumen

## The player

player-restart = Reiniciar
player-pause = Pausar
player-play = Reproducir
player-step = Paso
player-undo = Deshacer
player-redo = Rehacer
player-step-about = Avanzar { $time } fm/c (.)
player-undo-about = Deshacer: { $change } (Ctrl-Z)
player-redo-about = Rehacer: { $change } (Ctrl-Y)
player-speed = Velocidad
player-speed-about = Velocidad: cuánto tiempo simulado pasa en un segundo. No cambia ningún resultado. Para que no parpadeen, las partículas se dibujan más pequeñas y, a más velocidad, como una serie de imágenes fijas.
player-lagging = Este equipo no da para más. Con menos cajas, o más pequeñas, va más rápido.
player-speed-label-about = Velocidad de reproducción
player-speed-value = { $speed } fm/c por s
timeline = Línea de tiempo
timeline-computing = calculando { $percent } %
timeline-reading = leyendo { $percent } %
timeline-rewind = Retroceder
timeline-about = Arrastra hasta cualquier instante anterior. Continúa para ver lo mismo otra vez, o cambia algo y sigue por otro camino.
timeline-marker = { $action }, a los { $time } fm/c
timeline-conserved = ✔ Energía y cargas se conservan
timeline-conserved-about = En cada caja, la energía y el momento conservan sus primeras { $digits } cifras; el resto es redondeo. El número bariónico y la carga son exactos. No se cuenta lo que añades tú.

## The time and the temperature

reading-time-about = 1 fm/c es el tiempo que tarda la luz en recorrer un femtómetro: 3,3 × 10⁻²⁴ s.
reading-no-temperature = Aún sin temperatura
reading-too-few = T: pocas partículas
reading-cell-none = Celda: sin temp.
reading-cell-about = La media de las pendientes inversas de { $species } en la celda central. Solo se muestra mientras la celda es térmica.
reading-temperature-averaged = La media de las pendientes inversas de { $species }, ponderadas por su precisión, en { $boxes ->
    [one] { $boxes } caja
   *[other] { $boxes } cajas
  } entre { $from } y { $to } fm/c. Solo es una verdadera temperatura cuando coinciden. 100 MeV son 1,2 × 10¹² K.
reading-temperature-now = La media de las pendientes inversas de { $species }, ponderadas por su precisión, en { $boxes ->
    [one] { $boxes } caja
   *[other] { $boxes } cajas
  } en este instante. Solo es una verdadera temperatura cuando coinciden. 100 MeV son 1,2 × 10¹² K.
reading-melts = ⚠ la materia real se funde a { $temperature } MeV
reading-melts-short = ⚠ se funde
reading-melts-about = Por encima de unos { $temperature } MeV, la materia real se funde en quarks y gluones, y los antibariones y los hadrones extraños importan. Este modelo sigue siendo un gas de sus { $count } especies a cualquier temperatura.

## The verdict

verdict-thermal = Térmico
verdict-chemical = Químico
verdict-balance = Balance
verdict-thermal-about = Equilibrio térmico: todas las especies tienen espectros rectos con una misma pendiente inversa, que es entonces la temperatura, y el gas es igual en todo punto y en toda dirección. Los espectros de un gas cuántico deben tener en cambio la forma de Fermi o de Bose.
verdict-chemical-about = Equilibrio químico: las densidades son estacionarias y las fugacidades son las del gas libre. Con todas las reacciones activas, valen 1.
verdict-balance-about = Balance detallado: cada reacción ocurre tanto como su inversa.
verdict-measured = Medido entre { $from } y { $to } fm/c, teniendo en cuenta los errores estadísticos y el pequeño tamaño de la caja.
verdict-here = Aquí: { $reason }.
verdict-answer = { $part }: { $status }
verdict-line = { $part }: { $status }; { $reason }.
verdict-no-balance = ⚠ Sin balance: { $reason }
verdict-switched-off = Desactivado: { $reactions }
verdict-thermal-yes = En equilibrio térmico
verdict-yes = En equilibrio
verdict-no = Fuera del equilibrio
verdict-steady = Estacionario, pero sin equilibrio
verdict-too-few = Pocos datos para saberlo
verdict-measuring = Midiendo
cell-yes = Celda casi en equilibrio
cell-no = Celda fuera de equilibrio
cell-too-few = Celda demasiado vacía
cell-thermal-about = La celda central cuenta como térmica si su presión a lo largo del haz iguala a la transversal.
cell-chemical-about = Está en equilibrio químico si tiene tantos piones como el gas libre con su energía y sus cargas.
cell-about = Medido en este instante en { $count } colisiones, con un margen del 20 % y los errores estadísticos.
frozen-not-yet = En expansión
frozen-chemically = Química congelada
frozen-wholly = Congelado
frozen-yields = Abundancias
frozen-collisions = Choques
frozen = fin
frozen-keeps-up = siguen
frozen-idle = no ocurre ninguna reacción así
frozen-ratio = { $ratio } veces el ritmo de la expansión
frozen-ratio-but = { $ratio } veces el ritmo de la expansión; ya congelados: { $species }
frozen-but = { $since }; aún no: { $species }
frozen-from-start = por detrás de la expansión desde el inicio
frozen-since-at = desde { $time } fm/c, a { $temperature } MeV
frozen-since = desde { $time } fm/c

## The gas in words

summary-playing = El tiempo es { $time } fm/c y la simulación está en marcha.
summary-paused = El tiempo es { $time } fm/c y la simulación está en pausa.
summary-temperature = La temperatura es de { $temperature } MeV.
summary-rough-temperature = La temperatura es de unos { $temperature } MeV.
summary-no-temperature = El gas aún no tiene temperatura.
summary-particles = { $count ->
    [one] Hay { $count } partícula: { $species }.
   *[other] Hay { $count } partículas. Las más abundantes son { $species }.
  }
summary-rate = Ocurren unas { $rate } reacciones por fm/c.
summary-expanding = La caja crece y ahora mide { $volume } fm³.
summary-twin = A su lado avanza un gemelo con este cambio: { $action }.
summary-spectators = De los nucleones, { $count } son espectadores, que no han chocado.
summary-cell = La celda central contiene { $energy } GeV y { $baryons } bariones netos por fm³.
summary-cell-box = Al lado corre una caja con un estado anterior de esa celda, con { $count } partículas.
news-playing = En marcha.
news-paused = En pausa a los { $time } fm/c.
news-change = Hecho: { $change }.
news-undone = Deshecho: { $change }.

## The middle of the window

stage-gas = Gas
stage-map = Reacciones
stage-hadrons = Hadrones
stage-gas-about = Las partículas de una caja (A)
stage-map-about = Mapa de qué especie pasa a cuál, y con qué frecuencia (A)
stage-hadrons-about = Qué es cada hadrón y cómo choca (A)
stage-show = Mostrar
stage-show-about = El gas, el mapa de reacciones, los hadrones, un primer plano o un corte
stage-close-up = Primer plano
stage-close-up-about = Mira despacio la próxima reacción de un tipo. Un clic en un destello hace lo mismo.
stage-momenta = Momentos
stage-momenta-about = Dibuja cada partícula en su momento, y no en su posición. Las lentas quedan cerca del centro. Unos círculos marcan la superficie de un mar de Fermi.
stage-twin = Gemelo
stage-twin-about = Dibuja la caja del «¿y si…?» junto a la nuestra
stage-beam = Según el haz
stage-beam-about = Mira a lo largo del haz, donde se ve la forma del solapamiento de los núcleos
stage-cell-box = Caja de la celda
stage-cell-box-about = Llena una caja con un gas térmico que tiene la energía y las cargas actuales de la celda central, y la hace correr junto a la colisión
stage-cell-alone = Solo esta caja
stage-cell-alone-about = Hace correr sola la caja de la celda, con todas las gráficas y controles. Deshacer recupera la colisión.
stage-slice = Corte
stage-slice-about = Dibuja solo una capa fina de la caja (L)
stage-slice-depth = Profundidad del corte
stage-slice-depth-about = Mueve el corte de atrás hacia delante
stage-next = Ver la próxima…
stage-elastic = Dispersión elástica
scene = La caja
scene-about = Una de las cajas. Arrastra para girarla, pellizca para ampliarla y toca una partícula o un destello.
scene-keys = Las flechas la giran, + y − acercan y alejan, y F sigue a una partícula.
scene-no-places = Este archivo no indica dónde están sus partículas.
scene-this-run = Esta simulación
scene-what-if = ¿Y si…? { $action }
scene-cell-box = La celda de { $time } fm/c, en caja
legend-spectators = espectadores { $count }
legend-spectators-about = Los nucleones que aún no han chocado son grises. Las demás partículas son la bola de fuego. El cubo pequeño es la celda central, de 5 fm de arista.
nuclei = Núcleos
nuclei-about = Elige los dos núcleos y su energía
nuclei-projectile = Proyectil
nuclei-target = Blanco
nuclei-momentum = Momento del haz
nuclei-momentum-about = El momento de cada nucleón del proyectil, con el blanco en reposo. La imagen muestra el sistema en que ambos son igual de rápidos.
nuclei-measured = Como en un experimento
nuclei-measured-about = Las colisiones centrales cuyos puntos medidos pueden mostrar las gráficas finales
nuclei-impact = Parámetro de impacto en fm
nuclei-impact-about = El parámetro de impacto b es la distancia a la que pasan los centros de los dos núcleos. Con 0 chocan de frente.
nuclei-least-impact = b mínimo
nuclei-largest-impact = b máximo
legend-antiparticle = antipartícula
legend-annihilation = aniquilación, creación
legend-multi-particle = prod. múltiple
legend-decay = desintegración (crece), formación (mengua)
legend-collision = colisión
legend-blocked = bloqueada
legend-stride = se ve 1 de cada ~{ $count }
legend-species = Especie { $species }
legend-count = { $count } en la caja.
legend-usage = Un clic la oculta, otro la muestra sola y otro las muestra todas.
followed = Siguiendo a { $particle }
followed-just-now = Ahora mismo: { $reaction }
followed-facts = Masa { $mass } MeV, momento { $momentum } MeV/c, edad { $age } fm/c
followed-first-facts = Masa { $mass } MeV, momento { $momentum } MeV/c, aún sin reaccionar
followed-mass-about = Una partícula de vida corta no tiene masa definida. Esta es la suya.
followed-let-go = Soltar
followed-next = Próxima reacción
followed-next-about = Avanza hasta ella y espera (N)
followed-see = Verla
followed-see-about = Esta reacción, en primer plano
followed-card = Su ficha
close-up-back = Volver al gas
close-up-again = Repetir
close-up-time = Tiempo del primer plano
close-up-time-before = { $time } fm/c antes
close-up-time-after = { $time } fm/c después
close-up-about = Las flechas son momentos. Los hadrones reaccionan a distancia, hasta donde llega su sección eficaz. Se omite cualquier otra reacción de estas partículas.
close-up-energy = Energía (MeV)
close-up-charge = Carga
close-up-baryons = Bariones
close-up-strangeness = Extrañeza
close-up-before = Antes
close-up-after = Después

## The reaction map

map = El mapa
map-key = Flechas: reacciones por fm/c. Puntos: flujo neto. Un clic activa o desactiva una flecha.
map-about = Cada flecha sigue a la partícula que cambia, y su letra indica la compañera que llega o se va. Su grosor es la raíz cuadrada de su tasa en una caja. El área de un disco es el número de partículas. La dispersión elástica no cambia nada y no tiene flecha. En el gas de hadrones completo, abre una familia para ver sus reacciones internas.
map-fold = Plegar { $species }
map-arrow = { $reaction }: { $rate } por fm/c
map-switch-off = Haz clic para desactivarla.
map-switch-on = Haz clic para activarla.
map-node = Nodo { $species }
map-members = Haz clic para ver sus miembros.
map-card = Haz clic para ver su ficha.
map-off = no

## A hadron's card. Each of the five headings stands before its own words.

card-hadron = Hadrón
card-pair = Sección eficaz de
card-first = Primera partícula
card-second = Segunda partícula
card-made-of = Contiene
card-has = Tiene
card-mass = Masa
card-lives = Vive
card-decays = Se desintegra
card-mixture = un quark y su propio antiquark, en una mezcla de sabores.
card-quarks = { $count ->
    [1] un quark de tipo { $flavour }
    [2] dos quarks de tipo { $flavour }
   *[other] tres quarks de tipo { $flavour }
  }
card-antiquarks = { $count ->
    [1] un antiquark de tipo { $flavour }
    [2] dos antiquarks de tipo { $flavour }
   *[other] tres antiquarks de tipo { $flavour }
  }
card-down = abajo
card-up = arriba
card-strange = extraño
card-charm = encanto
card-bottom = fondo
card-charge = carga { $value }
card-baryon-number = número bariónico { $value }
card-strangeness = extrañeza { $value }
card-spin = espín { $value }
card-sharp-mass = { $mass } MeV, o { $ratio } veces la del protón.
card-broad-mass = unos { $mass } MeV, o { $ratio } veces la del protón. Su anchura es de { $width } MeV.
card-stable = hasta que algo lo absorba. En este modelo nunca se desintegra.
card-lifetime = { $time } fm/c en promedio, o { $seconds } × 10⁻²⁴ s.
card-only-decay = siempre en { $products }.
card-several-decays = en { $products }.
card-other-decays = otros ({ $percent } %)

## The controls. Their column has room for about 36 characters.

welcome-lessons = Haz una lección:
welcome-lesson-about = Una lección guiada de pocos minutos. Hay más en el menú Lecciones.
reactions-main-on = Producción múltiple: activa
reactions-main-off = Producción múltiple: inactiva
reactions-main-rate = { $rate } por fm/c
reactions-main-rate-about = Con qué frecuencia hay producción múltiple en una caja.
reactions-reverse = y su inversa
reactions-rate-about = { $reaction }, por fm/c en una caja
reactions = Reacciones
reactions-unit = por fm/c y por caja
reactions-unit-about = Con qué frecuencia ocurre cada reacción en sentido directo (→) e inverso (←). En equilibrio ambas son iguales: es el balance detallado.
reactions-unfold = Desplegar { $reaction }
reactions-channel-about = Solo este canal
reactions-direction-about = Un clic activa o desactiva solo este sentido. Eso rompe el balance detallado.
reactions-broken = Se rompe el balance detallado: { $reason }.
factors = Ajustar las tasas
factors-changed = Ajustar las tasas ({ $count ->
    [one] { $count } cambio
   *[other] { $count } cambios
  })
factors-about = Multiplica las tasas en ambos sentidos. Cambia lo que tarda el gas en estabilizarse, no su estado final.
factors-group = Grupo
factors-channel = Canal
factors-all-channels = Todos sus canales
factors-slider = Factor de estas reacciones
factors-reset = Restaurar
factors-mixed = varios
experiments = Experimentar
experiments-heat = Calentar
experiments-compress = Comprimir
experiments-pions = Más piones
experiments-cool = Enfriar
experiments-expand = Expandir
experiments-proton = Protón veloz
experiments-heat-about = Aumenta en un cuarto la energía cinética (H)
experiments-compress-about = Reduce en un quinto el volumen. El trabajo realizado calienta el gas.
experiments-pions-about = Un pion por cada 10 fm³, a una temperatura de 100 MeV
experiments-cool-about = Reduce en un quinto la energía cinética (C)
experiments-expand-about = Aumenta en un cuarto el volumen. El gas realiza trabajo y se enfría.
experiments-proton-about = Dispara un protón de 20 GeV
experiments-twin = Curvas de puntos: un gemelo ({ $action }, a los { $time } fm/c).
experiments-end-twin = Terminar «¿y si…?»
experiments-what-if = ¿Y si…?
experiments-what-if-about = Bifurca ahora la simulación con un solo cambio y mira las curvas de ambas.
expansion-hubble = Hubble
expansion-bjorken = Bjorken
expansion-stop = Detener
expansion-hubble-about = Suelta el gas: desde ahora crecen todas las aristas de la caja, como en el universo.
expansion-bjorken-about = Suelta el gas: desde ahora crece una arista de la caja, como entre dos núcleos que se alejan.
expansion-stop-about = Termina la expansión. La caja conserva su tamaño actual.
expansion-time = Arista doble en
expansion-time-about = Una arista que crece añade su longitud inicial en cada uno de estos intervalos. Menos tiempo es una expansión más rápida.
expansion-faster = expansión el doble de rápida
expansion-slower = expansión la mitad de rápida
statistics = Estadística cuántica
statistics-about = Un barión no puede entrar en un estado ocupado, y un mesón lo prefiere. Sin esto, las partículas ignoran los estados de las demás.
statistics-counts = Bloqueadas: { $rate } por fm/c, el { $percent } %. Reacciones: { $ratio } veces el número clásico.
statistics-too-crowded = Un gas tan denso reaccionaría en realidad más deprisa.
statistics-counts-about = Una reacción se bloquea si un barión tuviera que entrar en un estado ocupado. Una cruz naranja marca algunas en la caja.
box = Caja
box-paper = Cajas del artículo…
box-paper-about = Los volúmenes y densidades que simuló Sasaki (2001)
box-own-table = Tu tabla de hadrones, con { $count ->
    [one] { $count } especie
   *[other] { $count } especies
  }
box-full = Gas de hadrones completo
box-full-about = Todos los hadrones ligeros y extraños de menos de 2 GeV, con antipartículas. Si no, la caja tiene las 18 especies del artículo.
box-more = Más
box-restart = Reiniciar con estos valores
box-restart-about = Empieza otra simulación. Deshacer recupera esta.
box-volume = Volumen
box-volume-about = Un núcleo de plomo tiene unos 1300 fm³.
box-baryon-density = Densidad bariónica
box-baryon-density-about = Los núcleos tienen 0,16 bariones por fm³.
box-energy-density = Densidad de energía
box-energy-density-about = Incluye las masas en reposo. Los núcleos tienen 0,15 GeV/fm³.
box-seed = Semilla
box-seed-about = Fija los números aleatorios. Una semilla da siempre la misma simulación.
box-boxes = Número de cajas
box-boxes-about = Se dibuja una caja; las curvas son la media de todas. Más cajas dan curvas más suaves y una simulación más lenta.
box-breaking = Rompen el balance detallado:
box-earlier-about = El modelo anterior del artículo. Su producción directa de piones no tiene inversa.
box-limit = Límite de absorción (mb)
box-limit-about = Limita la sección eficaz de formación de una resonancia, sin tocar su desintegración.
box-nucleons = Partir de nucleones
box-nucleons-about = Protones y neutrones rápidos llevan toda la energía.
box-thermal = Partir del equilibrio
box-thermal-about = Las partículas se toman al azar del gas libre.
box-pions = Partir de piones
box-pions-about = Los piones llevan toda la energía y no hay bariones.
box-sound = Con una onda de sonido
box-sound-about = Las dos mitades fluyen una hacia otra a hasta 0,2 c. El sonido necesita una caja de muchos recorridos libres.
box-shock = Como tubo de choque
box-shock-about = La mitad izquierda es cuatro veces más densa que la derecha.
box-quantum = Empezar como gas cuántico
number-ambiguous = «{ $text }» se puede leer de dos maneras. Escribe { $first } o { $second }.
number-not-whole = «{ $text }» debe ser un número entero.
number-out-of-range = «{ $text }» no es válido; se admite de { $low } a { $high }.
number-none = «{ $text }» no es un número. Escríbelo como 0,25 o 0.25.
files-lay-over = Superponer archivo…
files-lay-over-about = Dibuja otro archivo de partículas en las mismas gráficas, para compararlos.
files-take-away = Quitarlos
files-edges = Aristas de la caja
files-edges-guessed = Aristas de la caja, estimadas
files-edges-about = Las densidades y fugacidades dependen del volumen.
files-use-edges = Usar estas aristas
files-use-edges-about = Vuelve a medir el archivo con este volumen.
files-thermal = Térmico al final: { $status }
files-temperature = Este archivo termina a { $temperature } MeV

## The card of a lesson

lesson-predict = Predice: { $text }
lesson-done = ✔ Hecho. Vuelve al gas cuando hayas visto suficiente.
lesson-your-turn = Tu turno: { $text }
lesson-waiting = ¿Qué crees que pasará? Pulsa Iniciar para verlo.
lesson-choice-about = Elige lo que esperas. El gas mostrará quién tiene razón.
lesson-task-about = Hace lo que pide este paso.
lesson-differs = La lección espera «{ $right }», pero este gas da otra cosa
lesson-right = Como predijiste: { $right }
lesson-wrong = No «{ $choice }», sino «{ $right }»
lesson-outcome = Resultado: { $right }
lesson-predicted = Tu predicción: { $choice }
lesson-close = Cerrar
lesson-go-on = Seguir
lesson-skip = Saltar
lesson-start = Iniciar
lesson-answer = Solución
lesson-next = Seguir
lesson-back = Atrás
lesson-close-about = Termina la lección y te deja su gas.
lesson-next-about = Continúa (Av Pág). Si te saltas una tarea, se hace sola.
lesson-back-about = Repite el paso anterior, sin lo que has hecho desde entonces (Re Pág).
lesson-step = Paso { $step } de { $steps }
lesson-the-answer = La solución
lesson-expected = Medido, y tal como espera la lección
lesson-unexpected = Medido, pero no es lo que espera la lección
task-switch = Probar { $action }
task-follow = Seguir una
task-close-up = Ver primer plano
task-slice = Ver un corte

## The plots

plot-chooser = Gráfica: { $plot }
plot-resonance = Resonancia: { $species }
plot-curves = Curvas de { $plot }
plot-menu = Menú de { $plot }
plot-menu-about = La escala de esta gráfica, su tabla y cómo guardarla
plot-enlarge = Ampliar { $plot }
plot-shrink = Reducir { $plot }
plot-back = Atrás
plot-back-about = Volver a la ventana completa (Esc)
plot-enlarge-about = Llenar la ventana
plot-unzoom = Ver todo
plot-unzoom-about = La muestra entera y vuelve a seguir la simulación
plot-logarithmic = Escala logarítmica
plot-divide = Dividir por el gas libre
plot-as-table = Texto y tabla
plot-hear = Oír una curva
plot-hear-about = Suena de izquierda a derecha, más aguda cuanto mayor es el valor.
plot-save-picture = Guardar la imagen (SVG)
plot-save-numbers = Guardar todos sus datos (CSV)
plot-gestures = Arrastra para mover. Rueda o pellizco: zoom.
plot-empty = Aún no hay nada que ver
plot-more = { $count } más
plot-more-about = { $curves }. La gráfica ampliada tiene la leyenda entera.
plot-scan = Barrer
plot-stop = Parar { $done }/{ $all }
detector-stop = Parar
detector-more = Más
detector-more-about = Calcula más colisiones en segundo plano, lo que reduce los errores
detector-events = Colisiones completas: { $count }.
detector-only-central = { $experiment } tiene datos para b = 0–{ $impact } fm.
plot-open = Abrir
plot-scan-paper-about = Simula en segundo plano las cajas del artículo, con el modelo y los hadrones actuales
plot-scan-series-about = Simula en segundo plano el gas de hadrones completo, de 130 a 170 MeV con μ_B = 0
plot-all-reactions = Gas libre con todas las reacciones
plot-all-reactions-about = Compara con ese gas, y no con aquel al que llevan las reacciones activas.
plot-dashed-all = A trazos: con todas las reacciones
plot-dashed-open = A trazos: según las reacciones activas
plot-dashed-none = Sin gas libre: una reacción es irreversible
plot-dashed-about = Un gas tiende al gas libre de las especies que sus reacciones pueden crear, con cada número que estas conservan. Si una reacción va en un solo sentido, no hay tal gas. El menú ☰ tiene la otra referencia, «{ $choice }».
plot-diffusion = D según esta curva: { $first }; según velocidades: { $second }
plot-diffusion-not-yet = aún no
plot-diffusion-none = no hay, pues { $reason }
plot-diffusion-measuring = midiendo
plot-diffusion-about = La constante de difusión, medida dos veces. La primera sale de lo rápido que se aplana el perfil. La segunda es la integral de la correlación de velocidades de los bariones, en otras cajas del mismo gas ya mezcladas, y da la curva a trazos. Coinciden si hay pocos bariones entre los mesones y la caja es mucho más larga que un recorrido libre.
plot-dashed-adiabatic = A trazos: con entropía constante
plot-dashed-adiabatic-about = Es el gas libre con la entropía que tenía la caja en el último cambio. Una caja lo sigue mientras sus reacciones mantienen el ritmo de la expansión.
plot-sound = Velocidad { $speed } (ideal: { $ideal }); atenuación { $damping }
plot-sound-not-yet = Aún sin velocidad: falta una oscilación clara
plot-sound-about = Se ajusta un coseno amortiguado a la amplitud. La arista de la caja entre su periodo es la velocidad del sonido. El fluido ideal no tiene viscosidad, y por eso no se atenúa.
about-densities = Partículas por fm³: la media de todas las cajas, con su banda de error. A trazos: el gas libre al que llevan las reacciones activas, fijado por la energía y por lo que estas conservan.
about-slopes = El espectro de cada especie cae como exp(−K/T); esta es su T. Si todas coinciden, esa es la temperatura. A trazos: el gas libre.
about-over-free-gas = Cada densidad dividida por la del gas libre al que llevan las reacciones activas. En equilibrio todas las curvas se juntan en 1.
about-particles = El número medio de partículas por evento. El archivo no tiene volumen.
about-spectral-function = La probabilidad de cada masa para esta resonancia. Cuanto más corta su vida, más ancho el pico.
about-cross-section = El tamaño del blanco que cada una ofrece a la otra, frente a su energía √s en su centro de masas. 10 mb son 1 fm². Encima van las energías a las que esos pares se encuentran ahora en el gas, y a las que chocan. De estas dos solo importa la forma.
about-profile = El gas de izquierda a derecha, como media de todas las cajas. Las paredes son periódicas, así que los dos extremos de la gráfica son vecinos.
about-unevenness = Cuánto difieren aún las dos mitades. Los bariones se difunden, y su desigualdad solo baja. Una mitad caliente empuja, y oscila contra la fría como una onda de sonido.
about-flow = La velocidad del gas de izquierda a derecha, como media de todas las cajas. La línea a trazos es un fluido sin viscosidad.
about-wave-profile = El gas de izquierda a derecha, visto por alguien que fluye con él. La línea a trazos es un fluido sin viscosidad. En un tubo de choque termina cuando se encuentran dos ondas.
about-sound = La mayor velocidad en la onda estacionaria. Cambia de signo cada vez que el gas vuelve.
about-kinetic = Con qué frecuencia choca una partícula, frente al ritmo al que crece el volumen. El congelamiento cinético ocurre donde los choques se quedan atrás.
about-chemical = Con qué rapidez cambian las reacciones lo que quedaría tras todas las desintegraciones, frente al ritmo al que crece el volumen. El congelamiento químico ocurre donde se quedan atrás.
about-final-yields = Las partículas estables que dejaría una caja si cada resonancia se desintegrara ahora. Son las que cuenta un detector.
about-last-reactions = Cuándo chocaron por última vez las partículas actuales, o salieron de una desintegración. Mientras el gas reacciona, fue hace un instante.
about-anisotropy = La presión a lo largo de z entre la transversal. Una caja que solo crece en z baja este cociente, y los choques lo devuelven hacia 1.
about-entropy = La entropía de un gas térmico con la energía y los números medidos. Una expansión lenta la conserva. La curva termina donde los choques se quedan atrás.
about-occupations = El número medio de partículas en un estado de este momento. Para un nucleón no puede superar 1. A trazos: un gas cuántico con igual número y energía. Punteado: uno clásico.
about-rapidity = Partículas por colisión y unidad de rapidez y, una medida de la velocidad a lo largo del haz. El blanco está en y = 0. Se omiten los nucleones que no chocaron.
about-transverse-slopes = La pendiente inversa del espectro de masa transversal, frente a la rapidez.
about-cell = Las densidades en la celda central, el cubo pequeño en medio de la colisión, en su sistema en reposo. Un núcleo tiene 0,15 GeV y 0,16 bariones por fm³.
about-cell-path = El lugar en el diagrama de fases del gas libre que tiene la energía y las cargas de la celda central. Mientras el camino es discontinuo, no consta que la celda sea térmica, y no está realmente allí.
about-cell-temperature = La pendiente inversa media en la celda central. A trazos: la temperatura del gas libre con su energía y sus cargas. En equilibrio coinciden.
about-almond = El centro de la bola de fuego, visto a lo largo del haz. Su excentricidad es positiva si es más alta que ancha. Su anisotropía es positiva si los momentos prefieren los lados.
about-spectators = Los espectadores son los nucleones que aún no han chocado. Las demás partículas son la bola de fuego.
about-final-rapidity = Lo que cuenta un detector tras todos los choques y desintegraciones, por unidad de rapidez y. Aquí y = 0 está a medio camino entre los núcleos. Los anillos son medidas, y los trazos, los ajustes del experimento.
about-final-momenta = Los espectros finales del momento pT transversal al haz, cerca de y = 0. La expansión de la bola de fuego empuja más a las partículas pesadas.
about-final-masses = Los espectros finales de la masa transversal mT = √(m² + pT²), cerca de y = 0. Los trazos son los ajustes del experimento.
about-elliptic-flow = v2 es la media de cos 2φ, donde φ es el ángulo de una partícula final en torno al haz, contado desde el parámetro de impacto. Es positivo si salen más a lo ancho de la almendra que a lo largo.
about-directed-flow = v1 es la media de cos φ, donde φ es el ángulo de una partícula final en torno al haz. Es positivo si salen más hacia el lado por el que pasó el proyectil.
about-final-counts = Cuántas de cada tipo deja una colisión tras todas las desintegraciones, sin los espectadores. Los anillos son medidas.
about-spectra = Cuántas partículas tienen cada energía cinética, por volumen del espacio de momentos. Un gas térmico da rectas de igual pendiente. A trazos: el ajuste de Boltzmann. En gris: el ajuste de los nucleones justo antes de la última perturbación. En un gas cuántico, el ajuste es el de Fermi o el de Bose, que se curva.
about-slope-gaps = Cada pendiente inversa menos la de los piones. En equilibrio térmico todas dan cero.
about-fugacity = La densidad de una especie dividida por la de su gas libre a la temperatura medida. Vale 1 en equilibrio químico con todas las reacciones activas. Para K, N y Λ es la media geométrica de partículas y antipartículas.
about-rates = Reacciones de cada grupo en sentido directo, por unidad de volumen y de tiempo.
about-balance = Excitaciones, desintegraciones y producción múltiple, menos sus inversas. Con balance detallado da cero.
about-masses = Una partícula de vida corta tiene una distribución de masas. A trazos: su función espectral por el peso térmico, que favorece las ligeras.
about-relaxation = Las densidades desde la última intervención. A trazos: una exponencial ajustada a cada una. Su tiempo τ dice cuánto tarda esa especie en estabilizarse.
about-state = La temperatura frente a la densidad de energía. A trazos: el gas libre de igual densidad bariónica, con todas las reacciones. Haz clic en un punto del barrido para abrir su caja.
about-phase-diagram = La temperatura frente al potencial químico bariónico μ_B, que crece con el exceso de materia sobre antimateria. La curva marca el congelamiento de las colisiones nucleares. Haz clic en un punto para abrir allí el gas de hadrones completo.
about-lattice = Presión, densidad de energía y densidad de entropía. Bandas: quarks y gluones, según la QCD en la red (HotQCD, 2014). A trazos: el gas libre de hadrones. Puntos: las cajas del barrido, y esta si su μ_B es casi cero.
about-yields = Cuántas partículas de cada tipo contaría un detector tras todas las desintegraciones, por π⁺. Anillos: el experimento con el punto de congelamiento más cercano a esta caja.
about-kaon-ratio = Kaones por pion frente a la energía de una colisión nuclear. A trazos: el gas libre sobre la curva de congelamiento. Esta caja aparece si está cerca de esa curva.
about-settling = Cuánto tarda un gas en crear sus hadrones extraños, o sus antibariones, si empieza sin ellos.
about-transport = La viscosidad de cizalla dividida por la densidad de entropía, y la constante de difusión bariónica, con todas las especies.
about-what-if = Las densidades del gemelo menos las de esta simulación.

## A plot in words. Each $curve is a name such as "π" or "free gas".

trend-axes = Muestra { $y } frente a { $x }, de { $from } a { $to }.
trend-single = { $curve }: vale { $value } en { $place }.
trend-flat = { $curve }: se mantiene cerca de { $value }.
trend-rises = { $curve }: sube de { $first } a { $last }.
trend-falls = { $curve }: baja de { $first } a { $last }.
trend-peak = { $curve }: sube de { $first } a un máximo de { $value } en { $place }, y baja a { $last }.
trend-dip = { $curve }: baja de { $first } a un mínimo de { $value } en { $place }, y sube a { $last }.
trend-extremes = { $curve }: máximo para { $highest }, con { $first }, y mínimo para { $lowest }, con { $last }.
trend-level = Al final se aplana.
trend-dashed = Su línea a trazos termina en { $value }.
table-curve = Curva

## Messages and the help

notice-dismiss = Cerrar
notice-kept = Se conservó tu última simulación: { $run }.
notice-kept-about = También está en el menú Archivo, con las anteriores.
notice-continue = Retomarla
notice-decline = No, gracias
help-gestures = Arrastra la caja para girarla y amplíala con la rueda o con un pellizco. Haz clic o toca una partícula para seguirla, o un destello para ver su reacción. Las gráficas se arrastran y amplían igual; un doble clic las muestra enteras. Deja el puntero sobre algo, o mantenlo pulsado, para ver su explicación. Suelta en la ventana un escenario, lección, simulación guardada o archivo de partículas para abrirlo.
help-close = Cerrar
help-licences = Licencias de terceros

## The laboratory: notebooks, assignments and the class

lab-notebook = Cuaderno
lab-notebook-about = Tomar medidas, ajustarlas y guardar un informe
lab-assignment = Tarea
lab-class = Clase
lab-make = Crear una tarea…
lab-pool = Reunir los informes de una clase…
lab-close-about = El cuaderno queda en este dispositivo. Se vuelve a abrir desde Archivo.
lab-task = Guion
lab-readings = Medidas
lab-plot = Ajuste
lab-hand-in = Entregar
lab-live = Gráficas en vivo
lab-not-kept = Este dispositivo no guarda el cuaderno. Guarda el informe antes de salir: se puede volver a abrir aquí.
lab-run = Iniciar…
lab-run-about = Las cajas de la tarea, con tus propios valores y tu propia semilla
lab-read = Medir
lab-read-about = Anota todos los valores de la caja. Los de un gas estabilizado se promedian en el tiempo.
lab-wait = Esperar y medir
lab-wait-about = Avanza a toda velocidad hasta que el gas se estabiliza, mide y se detiene.
lab-stop-waiting = Dejar de esperar
lab-step-about = Avanza hasta el siguiente fm/c entero y se detiene.
lab-predict = Predice antes de medir
lab-gauges = Indicadores y columnas
lab-gauges-about = Lo que daría una medida ahora. Marca los valores que debe mostrar la tabla.
lab-empty = Aún no hay medidas.
lab-reading = Medida { $count }
lab-averaged = La media de { $first } a { $second } fm/c
lab-not-settled = El gas no se había estabilizado, así que son los valores de un instante.
lab-go-back = Ir a este instante
lab-use-in-fit = Usarla en el ajuste
lab-note-below = Añadir una nota debajo
lab-delete = Borrar
lab-delete-this = Borrar: { $name }
lab-undo = Deshacer el borrado
lab-note = Nota
lab-picture = Imagen
lab-caption = Pie de imagen
lab-picture-gas = La caja
lab-add-note = Añadir nota
lab-add-picture = Añadir imagen…
lab-add-formula = Añadir fórmula
lab-formula = Fórmula
lab-formula-name = Nombre de la columna
lab-formula-about = Una columna a partir de otras, como 1000 * P / (n * T). Admite ^, sqrt, exp, ln, log10, abs, pi y hbarc.
lab-y = Eje y
lab-x = Eje x
lab-fit = Ajuste
lab-keep-plot = Guardarla como imagen
lab-keep-plot-about = Pone esta gráfica y su ajuste entre las medidas, para que quede en el informe aunque después dibujes otra.
lab-no-fit = Ninguno
lab-line = Recta
lab-power = Ley de potencias
lab-exponential = Exponencial
lab-fitted-box = Caja ajustada
lab-all-boxes = Todas
lab-only-settled = Ajustar solo el gas estabilizado
lab-only-settled-about = Omite las medidas dibujadas como anillos.
lab-student = Tu nombre
lab-title = Título
lab-save-report = Guardar el informe
lab-save-table = Guardar la tabla (CSV)
lab-hand-in-about = El informe es un archivo que cualquier navegador muestra e imprime. No se envía nada: entrega ese archivo a tu docente.
lab-seed = Tu semilla es { $count }.
lab-use-seed = Reiniciar con mi semilla
lab-use-seed-about = Semillas iguales dan medidas iguales, que en la clase solo cuentan una vez.
lab-notebooks = Cuadernos del dispositivo…
lab-new = Empezar de nuevo
lab-new-about = Abre un cuaderno vacío con otra semilla, por ejemplo para el siguiente estudiante. Este se conserva.
lab-new-blank = Uno nuevo sin guion
lab-discard = Descartar este cuaderno
lab-discard-about = Se elimina del dispositivo al cabo de una semana, salvo que quites la marca.
lab-draft-about = Los estudiantes reciben la caja en marcha, con todo lo que le has hecho.
lab-ask = Pedir una predicción
lab-question = Pregunta
lab-choices = Opciones, una por línea
lab-share-out = Repartir
lab-no-range = Nada
lab-from = Desde
lab-to = Hasta
lab-count = Valores por estudiante
lab-columns = Columnas que medir
lab-lock-reactions = Reacciones
lab-lock-experiments = Experimentos
lab-lock-box = Valores de la caja
lab-free = Libres
lab-locked = Con bloqueo
lab-hidden = Sin mostrar
lab-make-link = Mostrar su enlace
lab-save-assignment = Guardar como archivo
lab-class-about = Suelta los informes sobre esta ventana, todos a la vez o de uno en uno. No salen de este dispositivo.
lab-add-reports = Añadir informes…
lab-hide-names = Ocultar los nombres
lab-save-class = Guardar como página
lab-clear = Vaciar
lab-clear-about = Vacía la colección. Los archivos quedan donde están.
lab-checked = Medidas recalculadas: { $done } de { $all }
lab-checked-about = Cada una se recalcula desde su enlace. La que difiere sale de la gráfica, y la repetida cuenta una vez.

## The tables, reports and messages of the laboratory

told-lab-time = Tiempo
told-lab-volume = Volumen
told-lab-energy-density = Densidad de energía
told-lab-baryon-density = Densidad bariónica neta
told-lab-temperature = Temperatura
told-lab-pressure = Presión
told-lab-density = Densidad total de partículas
told-lab-entropy = Densidad de entropía
told-lab-expansion-time = Tiempo de expansión
told-lab-beam-momentum = Momento del haz
told-lab-impact = Parámetro de impacto medio
told-lab-spectators = Espectadores
told-lab-fireball = Partículas en la bola de fuego
told-lab-eccentricity = Excentricidad
told-lab-anisotropy = Anisotropía de los momentos
told-lab-no-cell = Esta simulación guardada no tiene celda central. Avanza 1 fm/c y mide entonces.
told-lab-family = Densidad de { $name }
told-lab-notebook = Cuaderno
told-lab-class = La clase
told-lab-student = Estudiante
told-lab-seed = Semilla
told-lab-prediction = Predicción
told-lab-task = Guion
told-lab-reading = Medida
told-lab-readings = Medidas
told-lab-box = Caja
told-lab-plot = Gráfica
told-lab-fit = Ajuste
told-lab-residuals = Residuos
told-lab-in-equilibrium = En equilibrio
told-lab-unsettled = fuera del equilibrio
told-lab-against = { $text } frente a { $column }
told-lab-no-points = Ninguna medida tiene aún ambos valores
told-lab-check = Comprobación
told-lab-confirmed = confirmada
told-lab-different = distinta
told-lab-other-version = de otra versión
told-lab-too-long = demasiado larga de comprobar
told-lab-waiting = sin comprobar
told-lab-repeated = repetida
told-lab-few-points = Un ajuste necesita tres medidas y dos valores distintos de x.
told-lab-no-law = Esta ley no se ajusta a estas medidas. Prueba otra.
told-lab-scatter = Los puntos no tienen errores, así que los de a y b salen de su dispersión.
told-lab-unusable = Omitidas por no tener error, o valor de la ley: { $count }
told-lab-no-formula = Esto no es una fórmula. Usa números, columnas, + − * / ^ y paréntesis, como en 1000 * P / (n * T).
told-lab-bad-name = Da a la columna un nombre propio: una letra y luego letras o cifras.
told-lab-no-column = No hay ninguna columna «{ $text }». Se distinguen mayúsculas y minúsculas.
told-lab-too-many = Serían { $count } { $things }, y se permiten como máximo { $most }.
told-lab-entries = entradas
told-lab-formulas = fórmulas
told-lab-characters = caracteres
told-lab-choices = opciones
told-lab-brackets = paréntesis y signos
told-lab-reports = informes
told-lab-unusable-file = No se puede usar { $file }: { $cause }
told-lab-damaged = { $file } no es un informe de hadronbox o está dañado. Pídelo de nuevo.
told-lab-newer = { $file } es un cuaderno de la versión { $version }, de un hadronbox más reciente. Ábrelo allí.
told-lab-unread = Archivos ilegibles: { $count }
told-lab-pooled = Informes reunidos: { $count }
told-lab-no-box = Una medida necesita una caja en marcha. Elige una en Escenarios.
told-lab-no-pressure = Esta simulación guardada no contiene la presión. Avanza 2 fm/c y luego mide.
told-lab-taken = Medida { $count } anotada.
told-lab-taken-early = Medida { $count } anotada; el gas no se ha estabilizado.
told-lab-twice = El cuaderno ya tiene una medida de este instante.
told-lab-stopped = La simulación se detuvo antes de que el gas se estabilizara, así que no se midió.
told-lab-never = El gas no se ha estabilizado en 2000 fm/c. El veredicto sobre la caja dice por qué.
told-lab-locked = La tarea ha bloqueado este control.
told-lab-incomplete = Una tarea necesita un título, un guion y una caja.
told-lab-no-question = Una predicción necesita una pregunta y al menos dos opciones.
told-lab-bad-range = El intervalo debe ser creciente y dar al menos un valor a cada estudiante.
told-lab-fixed-value = El inicio de esta caja fija ese valor. Reparte otro.

## The built-in labs

told-lab-hadron-gas = Gas de hadrones
told-lab-gas-title = Práctica: la ley del gas ideal y dónde falla
told-lab-gas-0 = La ley del gas ideal dice P = n T, donde n es el número de partículas por volumen y T se mide como energía. Ambas cajas tienen número bariónico 157.
told-lab-gas-1 = 1. Inicia «Bolas de billar» con cada uno de tus valores. Pulsa cada vez «Esperar y medir».
told-lab-gas-2 = 2. Representa P frente a T y ajusta una recta. Compara su pendiente con nB. Ojo: T está en MeV y P en GeV/fm³.
told-lab-gas-3 = 3. Haz lo mismo con «Gas de hadrones», donde los choques pueden crear partículas. Ajusta una ley de potencias solo a esa caja.
told-lab-gas-4 = 4. La columna Z es P entre nB T. Represéntala frente a T. ¿A partir de qué temperatura se aparta de 1 más de un 20 %?
told-lab-gas-5 = 5. Añade una fórmula con n en lugar de nB. Escribe una nota: ¿falla la propia ley, o qué es lo que falla?
told-lab-gas-question = Dos cajas tienen los mismos nucleones y la misma temperatura. Una puede crear partículas. ¿Cuál tiene mayor presión?
told-lab-gas-a = La que crea partículas
told-lab-gas-b = La otra
told-lab-gas-c = Ninguna
told-lab-state-title = Práctica: la ecuación de estado
told-lab-state-0 = ¿Con qué fuerza empuja la materia caliente? La clase mide la presión P frente a la densidad de energía ε, como en la figura 13 del artículo de Sasaki. Cada cual tiene otros valores.
told-lab-state-1 = 1. Inicia la caja con cada uno de tus valores. Pulsa cada vez «Esperar y medir».
told-lab-state-2 = 2. Representa P frente a ε y ajusta una recta. Su pendiente es la parte de la energía añadida que aparece como presión. La luz tiene 1/3.
told-lab-state-3 = 3. Mira χ² y los residuos. ¿La recta es exacta o solo aproximada?
told-lab-state-4 = 4. Tu recta llega a P = 0 en ε = −a/b. Compáralo con nB por la masa del nucleón, 0,938 GeV.
told-lab-state-5 = 5. Representa n frente a ε y anota adónde va la energía. Después entrega tu informe.
told-lab-state-question = Si la densidad de energía se duplica desde 0,4 GeV/fm³, ¿qué hace la presión?
told-lab-state-a = Sube menos del doble
told-lab-state-b = Se duplica
told-lab-state-c = Sube más del doble
told-lab-life-title = Práctica: la vida media de una resonancia
told-lab-slow = Δ lentas
told-lab-fast = Δ rápidas
told-lab-life-0 = Una Δ no tiene masa definida, sino una anchura Γ. Según la mecánica cuántica vive entonces ħ/Γ en promedio. Cada caja empieza con 200, y nada crea otras nuevas.
told-lab-life-1 = 1. Inicia «Δ lentas». Mide, pulsa «+1 fm/c» y repítelo hasta 7 fm/c.
told-lab-life-2 = 2. Representa n_Delta frente a t y ajusta una exponencial. La vida media es −1/b.
told-lab-life-3 = 3. Busca la anchura en la ficha de la Δ, en «Hadrones». Calcula ħ/Γ con ħc = 197,3 MeV fm y compara.
told-lab-life-4 = 4. Haz lo mismo con «Δ rápidas» y ajusta solo esa caja. ¿Por qué viven más? Compara con la columna gamma en t = 0.
told-lab-life-5 = 5. Todas tus medidas cuentan las mismas partículas. Anota qué supone eso para el error del ajuste.
told-lab-life-question = Tras cierto tiempo ha desaparecido la mitad de las Δ. ¿Cuántas quedan tras el doble de ese tiempo?
told-lab-life-a = Ninguna en absoluto
told-lab-life-b = Un cuarto
told-lab-life-c = Un tercio
told-lab-relics-title = Práctica: la antimateria que sobrevive
told-lab-relics-0 = Un gas caliente con tanta antimateria como materia se expande, y sus aristas se duplican en el tiempo t_exp. La clase mide cuántos antibariones quedan al final. Cada cual tiene otros valores.
told-lab-relics-1 = 1. Inicia la caja con cada uno de tus valores. Pulsa cada vez «Esperar y medir», que aquí espera a que se extingan los choques.
told-lab-relics-2 = 2. La columna left cuenta los antibariones de una caja, que empieza con unos 30. ¿Qué fracción sobrevive a tu expansión más lenta?
told-lab-relics-3 = 3. Representa left frente a rate y ajusta una ley de potencias.
told-lab-relics-4 = 4. Si casi todos se aniquilaran, left sería más o menos proporcional a rate. Compara tu exponente con 1. ¿Por qué no puede ser 1 en una expansión rápida?
told-lab-relics-5 = 5. A esta temperatura el universo tenía un ritmo de unos 10⁻¹⁹ c/fm. Anota qué queda entonces de su antimateria.
told-lab-relics-question = Si la caja se expande el doble de rápido, ¿cuántos antibariones sobreviven?
told-lab-relics-a = Menos
told-lab-relics-b = Más, pero no el doble
told-lab-relics-c = El doble
told-lab-heat-title = Práctica: la capacidad calorífica de un gas de Fermi
told-lab-heat-0 = La capacidad calorífica C es la energía por partícula que calienta un gas un grado. Ambas cajas tienen los mismos nucleones, tan densos como en un núcleo. Solo una cumple el principio de Pauli.
told-lab-heat-1 = 1. Inicia ambas cajas con cada uno de tus valores. Pulsa cada vez «Esperar y medir». La columna K es la energía cinética de un nucleón, en MeV.
told-lab-heat-2 = 2. Para «Gas clásico», representa K frente a T y ajusta una recta. Su pendiente es C.
told-lab-heat-3 = 3. Para «Gas de Fermi», representa K frente a T2, el cuadrado de T, y ajusta una recta. ¿Qué queda de K en T = 0?
told-lab-heat-4 = 4. Con la pendiente b de esa recta, añade la fórmula C = 2 b T. Representa C frente a T. ¿A qué temperatura alcanzaría el valor clásico?
told-lab-heat-5 = 5. Solo los nucleones a menos de T de la superficie del mar pueden absorber calor. Escribe una nota: ¿por qué hace eso que C sea proporcional a T?
told-lab-heat-fermi = Gas de Fermi
told-lab-heat-classical = Gas clásico
told-lab-heat-question = Ambos gases reciben la misma pequeña cantidad de calor. ¿Cuál se calienta más?
told-lab-heat-a = El gas de Fermi
told-lab-heat-b = El gas clásico
key-play = reproducir, pausar
key-step = avanzar un paso
key-back = 10 fm/c atrás
key-next-reaction = ir a la próxima reacción
key-restart = reiniciar
key-faster = acelerar
key-slower = frenar
key-main-switch = producción múltiple: sí o no
key-what-if = lo mismo, como «¿y si…?»
key-heat = calentar
key-cool = enfriar
key-follow = seguir otra partícula
key-describe = describir el gas
key-onward = otro paso; reproducir o pausar
key-backward = paso anterior; retroceder
key-next-plot = otra gráfica
key-next-colouring = otros colores
key-trails = estelas
key-replicas = réplicas periódicas
key-slice = un corte de la caja
key-stage = gas, reacciones, hadrones
key-controls = más controles o vista simple
key-projector = modo proyector
key-full-screen = pantalla completa
key-picture = guardar imagen
key-clip = iniciar o terminar clip
key-save = guardar simulación
key-open = abrir archivo
key-help = esta ayuda
keycap-space = Espacio
keycap-enter = Intro
keycap-control = Ctrl
key-undo = deshacer, rehacer
key-paste = abrir enlace copiado
key-camera = girar y ampliar la caja
key-species = ocultar o ver una especie
key-tab = recorrer todos los controles
key-enter = usar el control marcado
key-escape = salir; cerrar; dejar de seguir
key-blank = modo proyector: ocultar pantalla
key-present = modo proyector: pantalla completa

## Joints between such phrases

told-joint-comma = { $first }, { $rest }
told-joint-semicolon = { $first }; { $rest }
told-joint-colon = { $first }: { $rest }
told-and-more = y { $count } más
told-further-products = { $first } + { $count } más

## The reasons of the verdict

told-status-measuring = midiendo
told-status-too-few = no se sabe
told-status-no = no
told-status-steady = estacionario
told-status-yes = sí
told-too-few-particles = pocas partículas para saberlo
told-cell-pressures = la presión a lo largo del haz es { $ratio } veces la transversal
told-cell-pions = los piones son { $ratio } veces tan densos como en el gas libre
told-too-few-reactions = pocas reacciones para saberlo
told-slopes-agree-percent = coinciden { $count } pendientes; las de { $first } y { $second } difieren un { $percent } %
told-slopes-agree-values = coinciden { $count } pendientes; las de { $first } y { $second } son { $one } y { $other } MeV
told-slopes-percent = las pendientes de { $first } y { $second } difieren un { $percent } %
told-slopes-values = las pendientes de { $first } y { $second } son { $one } y { $other } MeV
told-straight = el espectro de { $species } es recto dentro de un { $percent } %
told-fits-quantum = { $species }: el espectro se ajusta al gas cuántico al { $percent } %
told-bends-up = el espectro de { $species } se curva un { $percent } % hacia arriba
told-bends-down = el espectro de { $species } se curva un { $percent } % hacia abajo
told-anisotropic = no es isótropo: los momentos se alinean un { $percent } %
told-uneven-density = no es uniforme: la densidad varía un { $percent } %
told-uneven-temperature = no es uniforme: la temperatura varía un { $percent } %
told-flows = no es uniforme: fluye al { $percent } % de la velocidad de sus partículas
told-density-rose = la densidad de { $species } acaba de subir un { $percent } %
told-density-fell = la densidad de { $species } acaba de bajar un { $percent } %
told-fugacity-moved = la fugacidad de piones pasó de { $first } a { $second }
told-steady-without-pions = las densidades son estacionarias y ninguna reacción activa crea piones
told-pion-fugacity-value = fugacidad de piones { $value }
told-fugacity-value = fugacidad de { $species } { $value }
told-fugacity-allowed = { $first } (estas reacciones permiten { $value })
told-no-pions = no hay piones, y en equilibrio los habría
told-too-cold = las densidades son estacionarias, y el gas es demasiado frío para los piones
told-unmixed = los bariones aún no están bien repartidos
told-expands = la caja se expande
told-still-rings = la onda no se ha extinguido
told-rates-differ = las tasas directa e inversa difieren un { $percent } %
told-own-reverse = la dispersión elástica es su propia inversa
told-more-forward = { $reaction } ocurre un { $percent } % más en sentido directo que inverso
told-more-backward = { $reaction } ocurre un { $percent } % más en sentido inverso que directo
told-times-forward = { $reaction }: la tasa directa es { $ratio } veces la inversa
told-times-backward = { $reaction }: la tasa inversa es { $ratio } veces la directa
told-only-forward = { $reaction } solo va en sentido directo
told-only-backward = { $reaction } solo va en sentido inverso
told-irreversible-share = el { $percent } % de las reacciones no tiene inversa
told-reverse-runs = { $reaction } no ocurre, pero su inversa sí
told-model-irreversible = { $name } crea piones en reacciones sin inversa
told-nothing-undoes = nada deshace la producción múltiple
told-absorption-limited = la absorción se limita a { $value } mb, y la desintegración no
told-all-times = { $reason }, sobre todos los instantes del archivo
told-no-reactions-in-list = una lista de partículas no tiene reacciones
told-no-volume = no se conoce su volumen

## Reactions, and what is done to the gas

told-production = producción múltiple
told-production-short = prod. múltiple
told-absorption-short = absorción múltiple
told-all-reactions = reacciones (todas)
told-meson-meson = mesón-mesón
told-meson-baryon = mesón-barión
told-baryon-baryon = barión-barión
told-swap = { $pair } intercambian carga
told-into-two-mesons = { $pair } ↔ dos mesones
told-forward-into-two-mesons = { $pair } → dos mesones
told-from-two-mesons = dos mesones → { $pair }
told-forward = { $reaction } (directa)
told-backward = { $reaction } (inversa)
told-reversed = { $reaction }, a la inversa
told-off = sin { $reaction }
told-on = con { $reaction }
told-scaled = { $reaction } × { $factor }
told-cool = enfriar × { $factor }
told-heat = calentar × { $factor }
told-volume = volumen × { $factor }
told-hubble = Hubble, { $factor } fm/c
told-bjorken = Bjorken, { $factor } fm/c
told-expansion-stops = fin de la expansión
told-quantum-statistics = estadística cuántica
told-classical-statistics = estadística clásica
told-proton = +p a { $energy } GeV
told-what-if = ¿y si…? { $action }
told-switches = { $count } interruptores
told-ending-what-if = terminar el «¿y si…?»
told-going-back = retroceder un paso
told-leaving = salir de «{ $title }»
told-group-charge-exchange = Interc. de carga
told-group-charge-exchange-about = Dos hadrones intercambian una unidad de carga eléctrica, como en π⁻p ↔ π⁰n.
told-group-elastic = Elástica
told-group-elastic-about = Dos partículas rebotan entre sí y siguen siendo las mismas.
told-group-nn-nr-about = Dos nucleones chocan y uno se excita a una resonancia R; o una resonancia devuelve su energía a un nucleón.
told-group-nn-deltadelta-about = Dos nucleones se convierten en dos Δ, o al revés.
told-group-multi-particle-about = Por encima de 3 GeV, dos hadrones despiden tres o más piones. En el artículo es la única reacción sin inversa.
told-group-strangeness = Extrañeza
told-group-strangeness-about = Se crean un quark extraño y su antiquark, como en πN → ΛK o φ → K⁺K⁻; o desaparecen.
told-group-annihilation = Aniquilación
told-group-annihilation-about = Un barión y un antibarión se convierten en dos mesones; o dos mesones crean ese par.
told-group-strangeness-exchange = Interc. quark s
told-group-strangeness-exchange-about = Un quark extraño pasa de un mesón a un barión, como en K⁻p → πΣ; o al revés.
told-group-inelastic = Otras inelásticas
told-group-inelastic-about = Dos hadrones se excitan sin resonancia intermedia, como en πN → ρΔ; o al revés.
told-group-r-npi-about = Una resonancia se desintegra en un nucleón y un pion; o estos la forman.
told-group-r-rpi-about = Una resonancia pesada emite un pion y pasa a otra más ligera; o la ligera absorbe un pion.
told-group-r-nmeson-about = Una resonancia pesada se desintegra en un nucleón y un mesón pesado, como ρ o σ; o estos la forman.
told-group-meson-pipi-about = Un mesón pesado, como ρ o σ, se desintegra en dos piones; o dos piones lo forman.
told-group-other-decays = Otra desintegr.
told-group-other-decays-about = Una resonancia se desintegra de un modo que no está en el artículo; o sus dos productos la forman.
told-group-multi-absorption-about = La inversa de la producción múltiple: dos hadrones absorben varios piones a la vez. El artículo la omite.

## The species

told-family-n-about = Nucleones: protones y neutrones.
told-family-delta-about = La Δ(1232), el nucleón excitado más ligero. Vive unos 2 fm/c.
told-family-heavy-about = Nucleones excitados más pesados que la Δ(1232).
told-family-pi-about = Piones, los hadrones más ligeros. Los huecos aún se están formando y reaccionan menos o nada.
told-family-sigma-about = El mesón σ, una resonancia ancha de dos piones.
told-family-rho-about = El mesón ρ, una resonancia de dos piones con espín 1.
told-family-kaons-about = Mesones con un quark o antiquark extraño.
told-family-other-mesons = otros mesones
told-family-other-mesons-about = Otros mesones sin extrañeza, como η y ω.
told-family-hyperons = hiperones
told-family-hyperons-about = Bariones con quarks extraños, como Λ y Σ.
told-family-antibaryons = antibariones
told-family-antibaryons-about = Las antipartículas de los bariones, como el antiprotón. Cada una se dibuja como el negativo de su pareja.
told-family-other = otras
told-family-other-about = Leptones, fotones, núcleos y hadrones con quarks encanto o fondo.
told-own-family = { $name } y sus parientes en la tabla de hadrones de esta simulación.

## The plots: their titles, their axes and their curves

told-densities = Densidades
told-particles = Partículas
told-over-free-gas = Densidades ÷ gas libre
told-over-free-gas-title = Densidades respecto al gas libre
told-slopes = Pendientes inversas
told-slope-gaps = Pendientes menos la del pion
told-slope-gaps-title = Difer. de pendientes
told-spectral-function = Función espectral
told-cross-section = Sección eficaz
told-profile = Perfil
told-unevenness = Desigualdad
told-flow = Flujo
told-sound-wave = Onda de sonido
told-density-profile = Perfil de densidad
told-pressure-profile = Perfil de presión
told-kinetic-freeze-out = Congelamiento cinético
told-chemical-freeze-out = Congelamiento químico
told-final-yields = Abundancias finales
told-last-reactions = Últimas reacciones
told-anisotropy = Presión long. ÷ transv.
told-entropy = Entropía
told-occupations = Ocupación
told-per-state = partículas por estado
told-fermi = Fermi
told-bose = Bose
told-boltzmann = Boltzmann
told-rapidity = Rapidez
told-transverse-slopes = Pendientes transv.
told-cell = Celda central
told-cell-path = Camino de la celda
told-cell-temperature = Temperatura de la celda
told-almond = Almendra y flujo
told-spectators-and-fireball = Espectadores y bola
told-final-rapidity = dN/dy final
told-final-momenta = pT final
told-final-masses = mT final
told-final-counts = Números finales
told-elliptic-flow = Flujo elíptico
told-directed-flow = Flujo dirigido
told-per-collision = por colisión
told-in-all-directions = N en 4π
told-energy-curve = energía en GeV
told-particles-curve = partículas
told-net-baryons-curve = bariones netos
told-inverse-slope-curve = pendiente inversa
told-eccentricity-curve = excentricidad
told-anisotropy-curve = anisotropía
told-round = redondo
told-spectators = espectadores
told-fireball = bola de fuego
told-not-thermal = no térmica
told-charged = cargadas
told-cell-not-reached = Los núcleos no han llegado a la celda
told-cell-too-few = La celda tiene muy pocas partículas
told-needs-collisions = Hacen falta más colisiones
told-spectra = Espectros de energía
told-fugacity = Fugacidad
told-fugacities = Fugacidades
told-pion-fugacity = Fugacidad del pion
told-rates = Tasas de reacción
told-net-production = Producción − absorción
told-net-production-title = Producción menos absorción
told-masses = Masas de resonancias
told-relaxation = Tiempos de relajación
told-relaxation-title = Relajación
told-state = Ecuación de estado
told-phase-diagram = Diagrama de fases
told-lattice = Frente a QCD en la red
told-yields = Abundancias
told-kaon-ratio = K⁺/π⁺ en la curva de congelamiento
told-settling = Tiempo al equilibrio
told-transport = Viscosidad y difusión
told-difference = ¿Y si…?: diferencia
told-difference-title = Diferencia del ¿y si…?
told-per-box = por caja
told-per-unit = por { $unit }
told-things-per-volume = { $species } por fm³
told-rate-axis = tasa (fm⁻⁴)
told-particle-rate-axis = tasa (c/fm)
told-percent-per-time = % por fm/c
told-mass-axis = masa (GeV)
told-over-pions = por π⁺
told-over-powers = sobre T⁴ o T³
told-free-gas = gas libre
told-equilibrium = equilibrio
told-fit = ajuste
told-what-if-curve = ¿y si…?
told-lattice-curve = red
told-box-curve = caja
told-in-file = { $curve }, en { $file }
told-at-time = { $curve } a { $time } fm/c
told-relaxation-time = { $curve } { $time } fm/c
told-no-relaxation-time = { $curve } sin τ claro
told-thermal-curve = térmico
told-target = blanco
told-beam = haz
told-now = ahora
told-at-start = al inicio
told-pairs-meet = pares que se cruzan
told-pairs-collide = que chocan
told-freeze-out = congelamiento
told-experiments = experimentos
told-this-box = esta caja
told-its-path = su camino
told-adiabatic = adiabático
told-whole-gas = todo el gas
told-expansion = expansión
told-median = mediana
told-ideal-fluid = fluido ideal
told-amplitude = amplitud
told-no-entropy = Solo se mide mientras los choques siguen el ritmo
told-quarks-and-gluons = quarks y gluones
told-hadrons = hadrones
told-baryons = bariones
told-left-minus-right = izquierda − derecha
told-even = uniforme
told-expected = esperado
told-strange-hadrons = hadrones extraños
told-baryon-diffusion = D del número bariónico
told-press-scan = Pulsa Barrer para medirlo

## What a lesson measures

told-thermal-equilibrium = equilibrio térmico
told-chemical-equilibrium = equilibrio químico
told-detailed-balance = balance detallado
told-temperature = temperatura en MeV
told-free-temperature = temperatura del gas libre en MeV
told-mean-fugacity = fugacidad media de piones
told-species-fugacity = fugacidad de { $species }
told-per-100-pions = { $species } por cada 100 π⁺
told-unevenness-left = desigualdad que queda, en %
told-diffusion-constant = constante de difusión en fm
told-chemical-temperature = congelamiento químico en MeV
told-kinetic-temperature = congelamiento cinético en MeV
told-work = energía gastada en trabajo, en %
told-sound-speed = velocidad del sonido entre la de la luz
told-survivors = antibariones restantes, en %
told-twin-survivors = antibariones restantes en el gemelo, en %
told-pressure-claim = presión en MeV/fm³
told-slow-state = partículas en un estado lento
told-blocked-share = reacciones bloqueadas en %
told-over-classical = reacciones respecto a un gas clásico
told-multi-particle-share = reacciones de prod. múltiple en %
told-twin-temperature = cambio de temperatura del «¿y si…?» en MeV
told-fireball-claim = partículas en la bola de fuego
told-cell-energy-claim = densidad de energía de la celda en GeV/fm³
told-cell-temperature-claim = temperatura de la celda en MeV
told-cell-pressure-claim = presión a lo largo del haz entre la transversal
told-eccentricity-claim = excentricidad en %
told-anisotropy-claim = anisotropía de los momentos en %
told-twin-anisotropy-claim = anisotropía en el gemelo en %
told-pions = piones
told-nucleons = nucleones
told-not-measured = sin medir

## Messages

told-saved = Se guardó { $file }
told-downloaded = { $file } se envió a las descargas del navegador.
notice-framed = Si no llega nada, elige Archivo y luego «Abrir en su propia pestaña».
told-no-tab = La página que contiene a esta no permite abrir pestañas. Copia este enlace en una nueva.
told-copied = Enlace copiado. Quien lo abra verá este gas en este instante.
told-copied-on-desktop = Enlace copiado. Pégalo en una ventana de hadronbox, o cambia su primera palabra por la dirección de la página.
told-copied-text = Enlace copiado.
told-clipboard-closed = El portapapeles rechazó el enlace. Cópialo de este campo.
told-busy = La simulación sigue ocupada. Inténtalo de nuevo en un momento.
told-close-lesson = Cierra primero la lección para abrir otra caja desde esta gráfica.
told-no-such-reaction = No habrá ninguna reacción así en mucho tiempo.
told-outgrown = La caja ha alcanzado una arista de { $size } fm y no puede crecer más.
told-edge-outside = Eso haría una arista de la caja menor que 2 fm o mayor que { $size } fm.
told-left-half = en la mitad izquierda del tubo de choque, { $cause }
told-right-half = en la mitad derecha del tubo de choque, { $cause }
told-quantum-needs-box = La estadística cuántica necesita una caja uniforme, y los núcleos chocan en el espacio abierto. Usa la estadística clásica.
told-quantum-needs-uniform = La estadística cuántica necesita una caja uniforme, y este inicio varía de un lugar a otro. Usa la estadística clásica u otro inicio.
told-quantum-needs-isotropy = La estadística cuántica necesita un gas igual en todas las direcciones, y en la expansión de Bjorken no lo es. Usa la estadística clásica o la expansión de Hubble.
told-below-fermi-start = Estos fermiones tienen { $energy } GeV/fm³ incluso a temperatura cero, pues en cada estado cabe solo uno. Dales más energía o más espacio.
told-below-fermi = A cada partícula le quedarían { $left } MeV, pero este mar de Fermi tiene { $least } MeV incluso a temperatura cero.
told-nothing-left = No queda nada de esa simulación.
told-open-again = Vuelve a abrir ese archivo.
told-not-all-restored = Se abrió la simulación, pero no todo lo que la acompañaba. { $cause }
told-missing-step = Su lección no tiene el paso indicado.
told-failed = La simulación falló y se está calculando de nuevo. Si vuelve a fallar, deshaz tu último cambio, o guárdala como escenario e informa del error.
told-failed-and-back = La simulación falló ({ $cause }), pero se ha recuperado.
told-failed-and-kept = La simulación falló ({ $cause }). La tienes en Archivo, en «Retomar una simulación».
told-worker-failed = Un proceso de esta página ha fallado ({ $cause }). Recarga la página.
told-no-storage = Este navegador no da espacio a la página para conservar tu simulación. Guárdala antes de salir.
told-not-kept = La simulación no se conservará para el próximo inicio: { $cause }
told-no-full-screen = El navegador no permitió la pantalla completa.
told-left-out-of-scan = { $title } queda fuera del barrido: { $cause }
told-scan-stopped = el barrido se detuvo: { $cause }
told-no-temperature = no tiene temperatura.
told-no-diffusion = sus bariones reaccionan demasiado poco para difundirse
told-not-encoded = No se pudo codificar una imagen o un clip.
told-kept-run = { $title }, a los { $time } fm/c, { $age }
told-unmarked-run = Una simulación que dejaste { $age }
told-moment-ago = hace un momento
told-minutes-ago = hace { $count ->
    [one] { $count } minuto
   *[other] { $count } minutos
  }
told-hours-ago = hace { $count ->
    [one] { $count } hora
   *[other] { $count } horas
  }
told-days-ago = hace { $count ->
    [one] { $count } día
   *[other] { $count } días
  }
told-untitled = Simulación sin título
told-link-too-large = Esta simulación no cabe en un enlace. Guárdala y envía el archivo.
told-link-holds-too-much = Este enlace contiene más de lo permitido. Pide un archivo.
told-link-cut = Este enlace está incompleto o dañado. Cópialo entero, hasta la última letra tras el #, o pídelo de nuevo.
told-unknown-language = No hay frases para el idioma «{ $text }». El menú Ver muestra los idiomas y admite un archivo tuyo.
told-catalogue-whole = Idioma de la ventana: { $name }.
told-catalogue-partial = Idioma de la ventana: { $name }. { $count ->
    [one] Falta { $count } frase, que queda en inglés.
   *[other] Faltan { $count } frases, que quedan en inglés.
  }
told-catalogue-syntax = { $file }, línea { $line }: esto no es una frase. Escribe key = text, sangra las líneas siguientes y cierra cada llave.
told-catalogue-too-large = { $file } es demasiado grande para un catálogo. Se admiten { $size } kB y { $depth } niveles de anidamiento.
told-catalogue-unnamed = { $file } no indica su idioma. Necesita líneas como language-code = pt y language-name = Português.
told-catalogue-not-kept = No hay espacio para conservar el catálogo. Suéltalo de nuevo en el próximo inicio.
told-cannot-read = no se puede leer { $file }: { $cause }
told-cannot-write = no se puede escribir { $file }: { $cause }. Comprueba que la carpeta admita escritura y que el disco no esté lleno.
told-not-a-file = No se puede leer { $file }. Elige un archivo, no una carpeta.
told-not-given = la página no lo ha recibido. Elige o suelta los dos archivos juntos.
told-wrong-kind = { $file } { $kind }. La ventana abre escenarios y lecciones (.toml), simulaciones guardadas (.hadronbox) y archivos de partículas.
told-is-picture = es una imagen
told-is-table = es una tabla de números
told-is-document = es un documento
told-is-unknown = es de un tipo que hadronbox no conoce
told-is-blank = no contiene ajustes
told-is-hadron-table = { $file } es una tabla de hadrones. Abre un escenario que la nombre con la línea hadrons = "{ $text }".
told-damaged = { $file } está dañado: { $cause }. Usa otra copia.
told-checksum = su suma de verificación no coincide
told-cut-off = { $file } se corta tras { $length } de sus { $whole } bytes. Cópialo de nuevo.
told-not-a-run = { $file } no es una simulación guardada de hadronbox, o su inicio está dañado
told-bad-first-line = { $file } tiene la primera línea incompleta o dañada. Usa otra copia.
told-newer = { $file } tiene la versión de formato { $version }, de un hadronbox más reciente; este lee hasta la { $newest }. Actualiza hadronbox.
told-only-playback = se está reproduciendo un archivo. Elige un escenario para simular.
told-only-over-file = un archivo solo se puede superponer a otro archivo de partículas. Abre uno primero.
told-guessed-volume = { $file } ({ $volume } fm³, estimado)
told-other-physics = Esta simulación se hizo con otra física. Hasta los { $time } fm/c, sus curvas son las guardadas. Desde ahí sigue con la física actual. Reiniciar la calcula de nuevo.
told-other-future = Esta simulación se hizo con otra física. Sus curvas son las guardadas. Si continúas, las posteriores a los { $time } fm/c se rehacen con la física actual. Reiniciar la calcula de nuevo.
told-no-going-back = Esta simulación no puede volver a antes de los { $time } fm/c: se hizo con otra física, y la actual daría otro pasado. Reiniciar la calcula de nuevo.
told-other-past = A los { $time } fm/c esta simulación deja de repetir sus curvas guardadas, así que se hizo con otra física. Ha vuelto a los { $saved } fm/c, donde se guardó.
told-stranded = Esta simulación se hizo con otra física y se muestra tal como se guardó. No puede retroceder ni continuar: { $cause }.
told-cell-fills-no-box = La celda central contiene muy poco para llenar una caja. Ve a un instante en que los núcleos se solapen.
told-needs-nuclei = Esto requiere una colisión de núcleos.
told-stopped = La simulación se detuvo a los { $time } fm/c: { $cause }
told-left-out = { $cause } Se ha omitido lo que le hiciste al gas mientras tanto.
told-rewind-first = Retrocede antes de guardar. { $cause }

## Values that are refused

told-out-of-range = { $quantity } es { $value }; se admite de { $low } a { $high }
told-after-action = tras `{ $action }`, { $quantity }
told-in-box = en la caja { $number }, a los { $time } fm/c, { $cause }
told-the-volume = el volumen
told-the-baryon-density = la densidad bariónica
told-the-energy-density = la densidad de energía
told-the-energy = la energía de la caja
told-the-temperature = la temperatura
told-needs-box = `{ $action }` necesita una caja; en el espacio abierto solo se admiten interruptores
told-below-rest-energy = la densidad de energía de { $value } GeV/fm³ no alcanza la energía en reposo de las partículas. Para { $count } partículas en { $volume } fm³, se admite de { $low } a { $high } GeV/fm³
told-above-most-energy = la densidad de energía de { $value } GeV/fm³ supone más de { $most } GeV por partícula. Para { $count } partículas en { $volume } fm³, se admite de { $low } a { $high } GeV/fm³
told-too-few-nucleons = n_B V se redondea a { $count ->
    [one] { $count } nucleón
   *[other] { $count } nucleones
  }, y una caja necesita { $fewest }. En { $volume } fm³, se admite de n_B = { $low } a { $high } fm⁻³. Para tener solo mesones, usa n_B = 0 con start = "thermal".
told-too-much-energy = la caja contiene { $energy } GeV; se admiten { $most } GeV. Reduce el volumen.
told-too-much-for-page = esta caja contiene { $energy } GeV, y la página admite { $most }. Reduce el volumen o usa el programa de escritorio.
told-too-many-boxes = la ventana admite como máximo { $most ->
    [one] { $most } caja
   *[other] { $most } cajas
  } de este tamaño, no { $count }. Reduce el número o usa `hadronbox run`.
told-too-many-particles = Serían unas { $count } partículas entre todas las cajas, y la ventana admite { $most }. Usa un volumen menor o menos cajas.

## The titles of runs

told-own-box = Tu propia caja
told-paper-box = Una de las cajas del artículo
told-paper-point = El punto del artículo a { $energy } GeV/fm³ y { $density } fm⁻³
told-thermal-point = Gas de hadrones completo a T = { $temperature } MeV y μ_B = { $potential } MeV
told-scenario-absorption-limit = Absorción limitada: sin balance detallado
told-scenario-alice = ALICE: Pb + Pb a 2760 GeV
told-scenario-baryons-left = Todos los bariones a un lado
told-scenario-bjorken = Una caja que crece a lo largo del haz
told-scenario-fireball = Una bola de fuego que se dispersa
told-scenario-shock-tube = Un tubo de choque
told-scenario-sound-wave = Una onda de sonido
told-scenario-fermi-sea = Un mar de Fermi
told-scenario-bose-pions = Un gas de Bose de piones
told-scenario-default = De nucleones a un gas de hadrones
told-scenario-elastic = Bolas de billar
told-scenario-from-pions = Gas de hadrones completo, solo desde piones
told-scenario-full = Gas de hadrones completo, solo desde nucleones
told-scenario-hot-and-cold = Mitad caliente, mitad fría
told-scenario-large = Cien mil partículas
told-scenario-multi-particle-off = Sin producción múltiple desde los 150 fm/c
told-scenario-na49-17 = NA49: Pb + Pb a 17,3 GeV
told-scenario-na49-9 = NA49: Pb + Pb a 8,8 GeV
told-scenario-paper-cool = El conjunto frío del artículo
told-scenario-paper-hot = El conjunto caliente del artículo
told-scenario-paper-warm = El conjunto tibio del artículo
told-scenario-pion-surplus = Un exceso de piones
told-scenario-si-al = Si + Al central a 14,6 GeV/c por nucleón
told-scenario-pb-pb = Dos núcleos de plomo, de frente
told-scenario-almond = Dos núcleos de plomo, descentrados
told-own-collision = { $nuclei } a { $momentum } GeV/c por nucleón
told-cell-box = La celda central a { $time } fm/c
told-scenario-star-39 = STAR: Au + Au a 39 GeV
told-scenario-star-8 = STAR: Au + Au a 7,7 GeV
told-scenario-thermal = Partir del equilibrio
told-scenario-urasima-a = URASiMA-A: sin balance detallado

## The lesson "From nucleons to a hadron gas"

told-lesson-hadron-gas-question = Una caja cerrada contiene 157 protones y neutrones rápidos. ¿Qué contendrá más tarde?
told-lesson-hadron-gas-1 = Observa la caja. Cada estrella grande es una colisión que despide piones. Se ven huecos hasta que terminan de formarse.
told-lesson-hadron-gas-2 = Mira las densidades. Los nucleones (N) absorben piones y pasan a ser resonancias (Δ, N*), y los pares de piones se fusionan en ρ y σ.
told-lesson-hadron-gas-3 = Las reacciones nunca cesan, pero las curvas se aplanan. Terminan en las líneas a trazos, que se calculan sin reacción alguna.
told-lesson-hadron-gas-answer = El movimiento se ha vuelto masa. Ahora la mayoría de las partículas son mesones, y la mayoría de los bariones están excitados. Energía, carga y número bariónico no han cambiado, y bastan para fijar la mezcla final: las líneas a trazos.

## The lesson "What temperature is"

told-lesson-temperature = Qué es la temperatura
told-lesson-temperature-question = Estos nucleones solo rebotan entre sí. ¿Cuándo tienen temperatura, y qué la determina?
told-lesson-temperature-1 = Mira el espectro. Al principio, todos los momentos hasta un límite son igual de probables: un llano y un precipicio. Ninguna recta se ajusta.
told-lesson-temperature-2 = Las colisiones reparten la energía al azar y el espectro se endereza. Cae un factor e en cada intervalo T.
told-lesson-temperature-3 = Ahora el gas recibe un 50 % más de energía cinética. Su recta es menos inclinada que la gris de antes: eso es una temperatura más alta.
told-lesson-temperature-4 = Entran piones más fríos. En la gráfica de pendientes inversas, se calientan y los nucleones se enfrían hasta que coinciden.
told-lesson-temperature-answer = La temperatura es la inclinación del espectro de energía, exp(−K/T). Solo existe cuando las colisiones han enderezado el espectro. En una mezcla, las partículas ligeras y las pesadas comparten esa inclinación, aunque no la velocidad.

## The lesson "Resonances"

told-lesson-resonances = Resonancias
told-lesson-resonances-question = Una Δ vive unos 2 fm/c, o 6 × 10⁻²⁴ s. ¿Cómo puede un gas estar siempre lleno de ellas?
told-lesson-resonances-1 = Esta es la ficha de la Δ⁺⁺. No tiene una masa única, sino un pico cuya anchura es ħ dividida por su vida media. Un π⁺ y un protón chocan más fácilmente justo a esa energía.
told-lesson-resonances-2-task = Mira cómo un nucleón y un pion forman una resonancia.
told-lesson-resonances-2 = Dos partículas se hicieron una, sin perder energía, carga ni número bariónico. El movimiento de ambas es ahora parte de su masa.
told-lesson-resonances-3-predict = ¿Qué ocurre más a menudo en este gas?
told-lesson-resonances-3-choice-1 = Se desintegra una Δ
told-lesson-resonances-3-choice-2 = Se forma una Δ
told-lesson-resonances-3-choice-3 = Ambas cosas por igual
told-lesson-resonances-3 = Cada flecha es una reacción; cuanto más gruesa, más frecuente. Compara las dos entre Δ y N que llevan un pion.
told-lesson-resonances-4-predict = Si se calienta el gas, ¿qué pasa con el número de nucleones sin excitar, N?
told-lesson-resonances-4-choice-1 = Sube
told-lesson-resonances-4-choice-2 = No cambia
told-lesson-resonances-4-choice-3 = Baja
told-lesson-resonances-4-task = Pruébalo: calienta el gas.
told-lesson-resonances-4 = El número de bariones es fijo, así que cada nueva resonancia es un nucleón sin excitar menos. Antes de calentar había 0,093 por fm³.
told-lesson-resonances-answer = Se forman tan rápido como se desintegran, cada vez que un pion encuentra un nucleón con más o menos la energía justa. Una vida tan corta deja la masa mal definida, y un gas más caliente tiene energía para excitar más bariones.

## The lesson "Mixing"

told-lesson-mixing = Mezcla
told-lesson-mixing-question = Todos los bariones empiezan en la mitad izquierda de la caja. Ninguna fuerza los empuja a la derecha. ¿Se reparten?
told-lesson-mixing-1-task = La caja está muy llena. En un corte fino se ve mejor.
told-lesson-mixing-1 = Los símbolos grandes son bariones. La gráfica del perfil los cuenta de izquierda a derecha, y su escalón empieza a suavizarse.
told-lesson-mixing-2-predict = Un barión va a cerca de la mitad de la velocidad de la luz. En 24 fm/c podría cruzar media caja. ¿Estarán mezcladas las dos mitades para entonces?
told-lesson-mixing-2-choice-1 = Sí, del todo
told-lesson-mixing-2-choice-2 = A medias
told-lesson-mixing-2-choice-3 = Casi nada
told-lesson-mixing-2 = Cada barión reacciona una y otra vez, y olvida hacia dónde iba. Haz clic en uno para verlo dar tumbos.
told-lesson-mixing-3-predict = Una vez mezclados, ¿volverán los bariones a juntarse en un lado?
told-lesson-mixing-3-choice-1 = Sí, van y vienen
told-lesson-mixing-3 = La desigualdad decae como exp(−D k² t), con k = 2π/L. Las paredes son periódicas, así que los bariones también salen de su mitad por la izquierda.
told-lesson-mixing-answer = Se reparten por puro azar: de la mitad llena salen más de los que entran. Eso es la difusión. Su constante D también se deduce de cuánto tiempo recuerda un barión su velocidad, en un gas ya mezclado.

## The lesson "Thermal before chemical equilibrium"

told-lesson-thermal-first = Equilibrio térmico antes que químico
told-lesson-thermal-first-question = Esta caja empieza con demasiados piones. ¿Qué se estabiliza antes: las energías de las partículas o su número?
told-lesson-thermal-first-1 = Mira las pendientes inversas. Coinciden casi desde el inicio, muy por debajo de la línea a trazos.
told-lesson-thermal-first-2 = La fugacidad compara el número de piones con el del equilibrio. Baja despacio, y la masa de cada pion perdido calienta el gas.
told-lesson-thermal-first-3 = Solo tras cientos de fm/c llega la fugacidad a 1, y la temperatura a su línea a trazos.
told-lesson-thermal-first-answer = Las energías. Toda colisión reparte energía, pero pocos tipos de reacción eliminan un pion para siempre. Por eso el gas tiene una sola temperatura mucho antes de tener la mezcla correcta, igual que la bola de fuego de una colisión nuclear.

## The lesson "Detailed balance"

told-lesson-detailed-balance = Balance detallado
told-lesson-detailed-balance-question = En equilibrio las curvas son planas. ¿Se ha detenido todo? ¿Y si una reacción va en un solo sentido?
told-lesson-detailed-balance-1 = Este gas parte del equilibrio. Cada flecha es una reacción, y su grosor indica su tasa. Compara cada una con la de al lado, que es su inversa.
told-lesson-detailed-balance-2 = Ahora las resonancias aún emiten piones (R → R′π), pero ya no los absorben. Los piones se acumulan, y los puntos móviles muestran bariones que recorren un ciclo.
told-lesson-detailed-balance-3 = Se reactiva el sentido que faltaba, y el gas vuelve a las líneas a trazos.
told-lesson-detailed-balance-answer = Nada se ha detenido: cada reacción ocurre exactamente tanto como su inversa. Si falta un sentido, las curvas también se aplanan, pero en valores equivocados, con partículas que recorren un ciclo. Eso es un estado estacionario.

## The lesson "Does multi-particle production matter?"

told-lesson-multi-particle = ¿Importa la producción múltiple?
told-lesson-multi-particle-question = Aquí hay una reacción sin inversa: NN → NN + muchos piones. ¿Arruina el equilibrio?
told-lesson-multi-particle-1 = Estas son las 200 cajas pequeñas del artículo. En la gráfica de tasas, al principio domina la producción múltiple.
told-lesson-multi-particle-2 = Al frenarse los nucleones, su tasa se divide por mil y termina entre las reacciones más raras.
told-lesson-multi-particle-3 = Aquí un gemelo de la simulación la tiene desactivada. La gráfica muestra sus densidades menos las nuestras: cero, dentro de las bandas.
told-lesson-multi-particle-4 = Por último se activa su inversa: dos nucleones absorben tres o más piones a la vez. Es igual de rara, así que su curva queda cerca de la de producción.
told-lesson-multi-particle-answer = Apenas. Necesita más de 3 GeV en una colisión. Eso es común al principio y raro en el gas ya estabilizado, donde las reacciones reversibles eliminan sus pocos piones de más. Con ella o sin ella, la temperatura es la misma dentro de un 1 %. Con su inversa activada, no queda ninguna reacción de un solo sentido.

## The lesson "The false limiting temperature"

told-lesson-limiting-temperature = La falsa temperatura límite
told-lesson-limiting-temperature-question = Según las primeras simulaciones, un gas de hadrones no se calienta más allá de un límite. ¿Es la naturaleza o el modelo?
told-lesson-limiting-temperature-1 = Este es el modelo anterior del artículo, URASiMA-A. Sus pendientes se estabilizan, pero muy por debajo de la línea a trazos. Barrer, en la gráfica de la ecuación de estado, prueba otras energías.
told-lesson-limiting-temperature-2 = Se duplica la energía cinética. La línea a trazos sube de golpe, pero la temperatura medida vuelve a caer.
told-lesson-limiting-temperature-3 = Ahora se activa la inversa que faltaba. Absorbe los piones sobrantes, en las estrellas rojas que se cierran. Las pendientes suben hasta la línea a trazos, y el límite desaparece.
told-lesson-limiting-temperature-answer = El modelo. URASiMA-A crea piones en reacciones sin inversa, así que la energía añadida da más piones, no calor. Cuando también ocurren al revés, cada reacción queda compensada y la temperatura sube hasta la del gas libre.

## The lesson "Antimatter from heat"

told-lesson-antimatter = Antimateria con calor
told-lesson-antimatter-question = Esta caja contiene piones y nada más: ni un protón. ¿Basta el calor para crear materia?
told-lesson-antimatter-1-predict = ¿De cuáles creará más la caja?
told-lesson-antimatter-1-choice-1 = Bariones
told-lesson-antimatter-1-choice-2 = Antibariones
told-lesson-antimatter-1-choice-3 = Justo el mismo número
told-lesson-antimatter-1 = Busca un estallido azul que se cierra. Ahí dos mesones han creado un barión y su negativo oscuro, un antibarión.
told-lesson-antimatter-2 = Un estallido que se abre es una aniquilación. Pronto hay tantas como pares nuevos, y los antibariones alcanzan su línea a trazos.
told-lesson-antimatter-3-predict = ¿Qué les pasará a los antibariones al enfriar?
told-lesson-antimatter-3-choice-1 = Nada: solo irán más despacio
told-lesson-antimatter-3-choice-2 = La mayoría desaparecerá
told-lesson-antimatter-3 = Ahora el gas se enfría tres veces. Menos mesones chocan con los 1,9 GeV que cuesta un par nuevo, pero la aniquilación continúa.
told-lesson-antimatter-answer = Sí, pero solo junto con otra tanta antimateria. Dos mesones con suficiente energía crean un barión y un antibarión, y esos pares vuelven a aniquilarse. Cuando el gas se enfría, gana la aniquilación. El universo primitivo pasó por lo mismo, y todos sus protones son un pequeño excedente que no encontró pareja.

## The lesson "Why strangeness is slow"

told-lesson-slow-strangeness = Por qué la extrañeza es lenta
told-lesson-slow-strangeness-question = Los nucleones no tienen quarks extraños. El gas caliente creará piones y kaones. ¿Cuáles llegan antes a su equilibrio?
told-lesson-slow-strangeness-1-predict = Un kaón pesa 3,6 veces lo que un pion. Cuando ya estén todos los piones, ¿cuántos de los kaones estarán?
told-lesson-slow-strangeness-1-choice-1 = Casi todos
told-lesson-slow-strangeness-1-choice-2 = Menos de la mitad
told-lesson-slow-strangeness-1 = La gráfica «Densidades ÷ gas libre» muestra cuántos piones y kaones hay respecto a los que habría en equilibrio. Los piones llegan pronto a 1.
told-lesson-slow-strangeness-2 = Una fugacidad es un número de partículas dividido por el de equilibrio a la temperatura actual. La de los kaones se retrasa, pues menos de una reacción de cada cien crea un quark extraño.
told-lesson-slow-strangeness-3 = Dale tiempo. Toda reacción que crea extrañeza tiene su inversa, así que también los kaones se detienen en la fugacidad 1.
told-lesson-slow-strangeness-answer = Los piones. Un quark extraño solo puede crearse junto con su antiquark, como en πN → ΛK. Eso cuesta más de 0,5 GeV y tiene una sección eficaz menor de 1 mb, mientras que πN → Δ llega a 200. Una bola de fuego real solo es un gas de hadrones durante unos 10 fm/c. Aun así, sus hadrones extraños están en equilibrio, lo que sugiere que antes los crearon quarks y gluones.

## The lesson "What a heavy-ion experiment measures"

told-lesson-heavy-ions = Qué mide un experimento de iones pesados
told-lesson-heavy-ions-question = En el LHC, dos núcleos de plomo crean miles de hadrones. Ahí no cabe un termómetro. ¿Cómo podemos saber la temperatura?
told-lesson-heavy-ions-1 = Este gas tiene la temperatura de congelamiento de esas colisiones. Contiene tanta antimateria como materia, y por eso está en el borde izquierdo del diagrama de fases.
told-lesson-heavy-ions-2-predict = Un protón pesa siete veces lo que un pion. ¿Cuántos protones salen por cada 100 π⁺?
told-lesson-heavy-ions-2-choice-1 = Unos 50
told-lesson-heavy-ions-2-choice-2 = Unos 5
told-lesson-heavy-ions-2-choice-3 = Menos de 1
told-lesson-heavy-ions-2 = Un detector no ve resonancias, solo sus productos de desintegración. Los puntos cuentan así nuestro gas, y los anillos son lo que midió ALICE.
told-lesson-heavy-ions-3 = Ahora el gas se enfría seis veces y queda cerca de 135 MeV. Los puntos de los bariones caen bajo los anillos, así que un gas más frío no encaja.
told-lesson-heavy-ions-answer = Contando. Cuanto más pesado es un hadrón, más escaso es en un gas caliente, y la temperatura dice cuánto. Una sola temperatura, 156 MeV, da todas estas abundancias con un margen de cerca de un tercio, en un rango de mil a uno. Son 1,8 billones de kelvin, justo donde la QCD en la red indica que los hadrones se funden.

## The lesson "Why an expanding gas cools"

told-lesson-cooling = Por qué se enfría un gas que se expande
told-lesson-cooling-question = De esta caja no puede salir calor. ¿Qué le pasa a su temperatura cuando la caja crece?
told-lesson-cooling-1 = Piones y neutrones rebotan entre sí, y no pasa nada más. Ambos tienen la misma temperatura.
told-lesson-cooling-2-predict = La caja va a crecer. ¿Qué hará la temperatura?
told-lesson-cooling-2-choice-1 = Sube
told-lesson-cooling-2-choice-2 = No cambia
told-lesson-cooling-2-choice-3 = Baja
told-lesson-cooling-2 = Ahora crecen todas las aristas. Cada partícula encuentra otras que se alejan de ella, y así se frena. La línea a trazos es un gas que conserva su entropía.
told-lesson-cooling-3-predict = ¿Qué hace mientras tanto la entropía?
told-lesson-cooling-3-choice-1 = Crece con el volumen
told-lesson-cooling-3-choice-2 = Apenas cambia
told-lesson-cooling-3-choice-3 = Baja con la temperatura
told-lesson-cooling-3 = El volumen se multiplica por ocho, así que las partículas tienen más lugares. Pero tienen menos momentos entre los que elegir, y ambas cosas casi se compensan.
told-lesson-cooling-answer = Baja, porque el gas hace trabajo al empujar lo que lo rodea. No fluye calor, y por eso la entropía casi no cambia. Así se enfrió el universo temprano, y así se enfría la bola de fuego entre dos núcleos.

## The lesson "Freezing out, twice"

told-lesson-freezing = Congelarse dos veces
told-lesson-freezing-question = Una bola de fuego se dispersa, y sus partículas se encuentran cada vez menos. ¿Qué cesa antes: crear partículas o rebotar?
told-lesson-freezing-1-predict = ¿Qué cesará antes?
told-lesson-freezing-1-choice-1 = Crear partículas
told-lesson-freezing-1-choice-2 = Rebotar
told-lesson-freezing-1-choice-3 = Ambos a la vez
told-lesson-freezing-1 = Cada curva es la tasa a la que cambia una abundancia final. Cuando cae bajo la tasa de expansión, a trazos, esa abundancia se ha congelado.
told-lesson-freezing-2 = Las partículas aún chocan, y siguen enfriándose juntas. Luego esa tasa también se queda atrás. Una partícula se apaga cuando es poco probable que vuelva a chocar.
told-lesson-freezing-3 = Esto muestra cuándo reaccionó cada partícula por última vez. El congelamiento no es un instante: unas dejan la carrera pronto, y otras mucho después.
told-lesson-freezing-answer = Crear partículas cesa antes, porque exige mucha energía y es raro. Por eso los números que cuenta un detector hablan de un instante temprano y caliente, y sus momentos, de otro posterior y más frío.

## The lesson "How much antimatter survives?"

told-lesson-relics = ¿Cuánta antimateria sobrevive?
told-lesson-relics-question = Un gas caliente tiene tanta antimateria como materia. Se expande y se enfría. ¿Se aniquila toda?
told-lesson-relics-1-predict = ¿En qué caja sobrevivirán más antibariones?
told-lesson-relics-1-choice-1 = En la lenta
told-lesson-relics-1-choice-2 = En la rápida
told-lesson-relics-1-choice-3 = Igual en ambas
told-lesson-relics-1 = El gemelo se expande mucho más rápido que esta caja. Al enfriarse, los pares nuevos escasean, pero la aniquilación continúa.
told-lesson-relics-2 = La línea a trazos es lo que dejaría el equilibrio: casi nada. Pero los antibariones están demasiado dispersos para hallar pareja, y su número se congela.
told-lesson-relics-answer = No. La aniquilación necesita una pareja, y la expansión se lleva las parejas. Cuanto más rápida es, más sobreviven. El universo se expandió tan despacio que apenas quedó un antiprotón, pero la materia oscura podría ser una reliquia así.

## The lesson "Sound at a trillion degrees"

told-lesson-sound = Sonido a un billón de grados
told-lesson-sound-question = Este gas de piones está a 1,8 billones de grados. ¿Puede llevar sonido, y a qué velocidad?
told-lesson-sound-1-predict = Las dos mitades fluyen una hacia otra. ¿Qué hará el gas del centro?
told-lesson-sound-1-choice-1 = Se comprime y empuja de vuelta
told-lesson-sound-1-choice-2 = Se queda como está
told-lesson-sound-1 = Las dos mitades de la caja fluyen una hacia otra. El gas se acumula en el centro, y su presión allí detiene el flujo.
told-lesson-sound-2-predict = ¿A qué velocidad va este sonido?
told-lesson-sound-2-choice-1 = Como en el aire: 340 m/s
told-lesson-sound-2-choice-2 = Como media velocidad de la luz
told-lesson-sound-2-choice-3 = A la velocidad de la luz
told-lesson-sound-2 = El gas oscila de un lado a otro. La longitud de onda entre el periodo es la velocidad del sonido. La onda se apaga, porque las partículas llevan momento de la cresta al valle.
told-lesson-sound-answer = Sí, a más de la mitad de la velocidad de la luz. El sonido va casi tan rápido como las partículas que lo llevan, y ningún gas de partículas libres pasa de 1/√3 de la velocidad de la luz. Ondas así recorrieron el universo temprano y dejaron su huella en el cielo.

## The lesson "The Fermi sea"

told-lesson-fermi = El mar de Fermi
told-lesson-fermi-question = Unos nucleones tan densos como en un núcleo se enfrían casi hasta el cero absoluto. ¿Se quedan quietos?
told-lesson-fermi-1-predict = Un gas clásico tan frío tendría una presión de 0,3 MeV/fm³. ¿Y este?
told-lesson-fermi-1-choice-1 = Menos
told-lesson-fermi-1-choice-2 = Lo mismo
told-lesson-fermi-1-choice-3 = Mucho más
told-lesson-fermi-1 = Cada nucleón se dibuja en su momento. Llenan una bola de superficie nítida, donde van a un cuarto de la velocidad de la luz.
told-lesson-fermi-2 = Cada cruz naranja es un choque que no puede ocurrir, porque un estado que necesita está ocupado. Así, los nucleones se atraviesan.
told-lesson-fermi-3 = Hasta la superficie del mar, cada estado tiene un nucleón. Unos clásicos de igual energía seguirían la curva punteada.
told-lesson-fermi-4-predict = El principio de Pauli va a desactivarse. ¿Qué hará la temperatura?
told-lesson-fermi-4 = Ahora el principio de Pauli está desactivado. Ocurren todos los choques, y la bola se funde en una nube. La energía se conserva, pero ya es calor.
told-lesson-fermi-answer = No. En cada estado cabe solo uno, así que llenan una bola de momentos y empujan incluso a temperatura cero. Esa presión sostiene las enanas blancas y ayuda a sostener las estrellas de neutrones. Sin el principio de Pauli, el mar se funde.

## The lesson "Pions that crowd together"

told-lesson-bose = Piones que se agolpan
told-lesson-bose-question = Los nucleones se excluyen unos a otros de un estado. ¿Qué hacen los piones?
told-lesson-bose-1-predict = ¿Chocan los piones tan a menudo como unas partículas clásicas?
told-lesson-bose-1-choice-1 = Menos a menudo
told-lesson-bose-1-choice-2 = Igual de a menudo
told-lesson-bose-1-choice-3 = Más a menudo
told-lesson-bose-1 = Estos piones solo se dispersan. Hay más lentos que en un gas clásico de igual energía, que es la curva punteada.
told-lesson-bose-2 = El gas se ha enfriado. Cuanto más se llenan los estados lentos, más piones atraen.
told-lesson-bose-3-predict = El gas se enfría otra vez. ¿Cuántos piones tendrá un estado lento?
told-lesson-bose-3-choice-1 = Uno como mucho
told-lesson-bose-3-choice-2 = Varios
told-lesson-bose-3 = Se ha enfriado otra vez, casi hasta la condensación. Cada pion se dibuja en su momento, y los lentos se agolpan en el centro.
told-lesson-bose-answer = Se atraen a él: es 1 + n veces más fácil entrar en un estado con n piones. Un gas frío o denso se acumula en reposo, y más allá de ese límite se condensa. Lo mismo hacen los fotones de un láser y los átomos de un condensado de Bose-Einstein.

## The lesson "From two nuclei to a detector"

told-lesson-detector = De dos núcleos a un detector
told-lesson-detector-question = Dos núcleos de plomo chocan casi a la velocidad de la luz. ¿Qué ocurre antes de que algo llegue a un detector?
told-lesson-detector-1-predict = Los núcleos traen 416 nucleones. ¿Cuántas partículas hay cuando se han atravesado?
told-lesson-detector-1-choice-2 = Las mismas
told-lesson-detector-1-choice-3 = Más del doble
told-lesson-detector-1 = Su velocidad aplana los núcleos. Un nucleón es gris hasta que choca, y los pocos que no lo hacen siguen como espectadores. Lo demás es la bola de fuego.
told-lesson-detector-2 = El cubo pequeño es la celda central. Tuvo más de diez veces la energía de la materia nuclear. Ahora los choques hacen que sus partículas olviden la dirección del haz.
told-lesson-detector-3-task = Llena una caja con el estado de la celda.
told-lesson-detector-3 = La caja conserva el estado que tenía la celda. La celda no tiene paredes: se vacía y se enfría, y su camino en el diagrama de fases baja.
told-lesson-detector-4 = Las últimas resonancias se desintegran y el resto vuela al detector. La gráfica suma muchas colisiones así. Los anillos y los trazos son lo que midió NA49.
told-lesson-detector-answer = La energía de su movimiento crea una bola de fuego de hadrones nuevos. Su centro es por un instante un gas caliente, parecido al de una caja. Se expande y se enfría hasta que ya nada choca. Un detector solo ve lo que queda, y de ahí se deduce todo lo demás.

## The lesson "From an almond to elliptic flow"

told-lesson-almond = De la almendra al flujo elíptico
told-lesson-almond-question = Dos núcleos que chocan descentrados se solapan en una almendra. Un detector solo ve momentos. ¿Puede reconocer esa forma?
told-lesson-almond-1 = Miras a lo largo del haz. Los espectadores grises pasan por ambos lados. Entre ellos nace la bola de fuego como una almendra vertical, pero sus momentos no prefieren ninguna dirección.
told-lesson-almond-2-predict = Ahora las partículas chocan entre sí. ¿Hacia dónde volarán más deprisa?
told-lesson-almond-2-choice-1 = Arriba y abajo
told-lesson-almond-2-choice-2 = Hacia los lados
told-lesson-almond-2-choice-3 = Igual hacia todas partes
told-lesson-almond-2 = La almendra se redondea, mientras los momentos pasan a preferir los lados. En el gemelo nada reacciona tras el paso de los núcleos, y sus momentos siguen como estaban.
told-lesson-almond-3 = Un detector lo mide como v2, que es positivo si más partículas vuelan hacia los lados. La curva punteada del gemelo se queda cerca de cero.
told-lesson-almond-answer = Sí, si las partículas chocan entre sí. La presión cae más bruscamente a lo ancho de la almendra, y empuja más hacia allí. Sin choques, la forma no deja huella. Así, el flujo elíptico muestra que la bola de fuego es materia y no solo una rociada.
