<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es" sourcelanguage="en">
  <!-- Model-translated. No native speaker has reviewed this file. -->
  <context>
    <name>ImplicitDomains</name>
    <message>
      <source>An example file</source>
      <translation>Un archivo de ejemplo</translation>
    </message>
    <message>
      <source>The variogram has a model for each of {names}. Give one, as in read_variograms(path)[name].</source>
      <translation>El variograma tiene un modelo para cada una de estas categorías: {names}. Indique uno, como en read_variograms(path)[name].</translation>
    </message>
    <message>
      <source>{name} cannot be read: {reason}. Check the path.</source>
      <translation>No se puede leer {name}: {reason}. Revise la ruta.</translation>
    </message>
    <message>
      <source>In Python, give the extent as (xmin, ymin, xmax, ymax).</source>
      <translation>En Python, indique la extensión como (xmin, ymin, xmax, ymax).</translation>
    </message>
    <message>
      <source>{name} cannot be opened as a layer or table. Check the path.</source>
      <translation>No se puede abrir {name} como capa o tabla. Revise la ruta.</translation>
    </message>
    <message>
      <source>{name} must be a DataFrame, a GeoDataFrame or the path of a file.</source>
      <translation>{name} debe ser un DataFrame, un GeoDataFrame o la ruta de un archivo.</translation>
    </message>
    <message>
      <source>The WKT of {name} cannot be read: {error}. Correct it.</source>
      <translation>No se puede leer el WKT de {name}: {error}. Corríjalo.</translation>
    </message>
    <message>
      <source>{name} would overwrite {other} ({path}). Give it another name.</source>
      <translation>{name} sobrescribiría {other} ({path}). Asígnele otro nombre.</translation>
    </message>
    <message>
      <source>Coordinates must be numbers: {error}.</source>
      <translation>Las coordenadas deben ser números: {error}.</translation>
    </message>
    <message>
      <source>Coordinates need a row a point and 2 or 3 columns, but their shape is {shape}.</source>
      <translation>Las coordenadas necesitan una fila por punto y 2 o 3 columnas, pero su forma es {shape}.</translation>
    </message>
    <message>
      <source>The model is {model}D but the points are {points}D. Give both the same axes.</source>
      <translation>El modelo es {model}D, pero los puntos son {points}D. Use los mismos ejes en ambos.</translation>
    </message>
    <message>
      <source>Some coordinates are NaN or infinite, first in row {row}. Remove those points.</source>
      <translation>Algunas coordenadas son NaN o infinitas, la primera en la fila {row}. Elimine esos puntos.</translation>
    </message>
    <message>
      <source>A coordinate is {value:g}, beyond any map. If it means 'no data', leave it empty.</source>
      <translation>Una coordenada es {value:g}, fuera de cualquier mapa. Si significa 'sin datos', déjela vacía.</translation>
    </message>
    <message>
      <source>There are too few holes or samples to leave any out, so the uncertainty cannot be calibrated. Add samples.</source>
      <translation>Hay muy pocos sondajes o muestras para excluir alguno, por lo que no se puede calibrar la incertidumbre. Agregue muestras.</translation>
    </message>
    <message>
      <source>LAGS must be a whole number from 3 to {most}.</source>
      <translation>LAGS debe ser un número entero de 3 a {most}.</translation>
    </message>
    <message>
      <source>An indicator model needs a TARGET. Use one of: {names}.</source>
      <translation>Un modelo de indicador necesita un TARGET. Use uno de estos: {names}.</translation>
    </message>
    <message>
      <source>SPREAD must be from 0 to 0.5.</source>
      <translation>SPREAD debe estar entre 0 y 0.5.</translation>
    </message>
    <message>
      <source>The nearest-neighbour model has {share:.1%} of the ground in '{target}'. A cut at {level:.3f} matches that.</source>
      <translation>El modelo del vecino más cercano tiene el {share:.1%} del terreno en '{target}'. Un corte en {level:.3f} lo iguala.</translation>
    </message>
    <message>
      <source>A scenario</source>
      <translation>Un escenario</translation>
    </message>
    <message>
      <source>REALIZATIONS must be a whole number from 1 to {most:,}.</source>
      <translation>REALIZATIONS debe ser un número entero de 1 a {most:,}.</translation>
    </message>
    <message>
      <source>SEED must be a whole number from 0 to 4,294,967,295.</source>
      <translation>SEED debe ser un número entero de 0 a 4,294,967,295.</translation>
    </message>
    <message>
      <source>MISCLASSIFIED is a share, and must be between 0 and 0.5.</source>
      <translation>MISCLASSIFIED es una proporción y debe estar entre 0 y 0.5.</translation>
    </message>
    <message>
      <source>Band: C = {band}. Beyond it, {missed:.1%} of left-out samples are on the wrong side.</source>
      <translation>Banda: C = {band}. Fuera de ella, el {missed:.1%} de las muestras excluidas queda del lado equivocado.</translation>
    </message>
    <message>
      <source>Only {count} holes or samples could be left out, so the calibration is rough.</source>
      <translation>Solo se pudieron excluir {count} sondajes o muestras, por lo que la calibración es aproximada.</translation>
    </message>
    <message>
      <source>An envelope</source>
      <translation>Una envolvente</translation>
    </message>
    <message>
      <source>FOLDS must be a whole number from 2 to {most:,}.</source>
      <translation>FOLDS debe ser un número entero de 2 a {most:,}.</translation>
    </message>
    <message>
      <source>BLOCK_SIZE has no effect unless METHOD is block.</source>
      <translation>BLOCK_SIZE solo tiene efecto si METHOD es block.</translation>
    </message>
    <message>
      <source>single samples</source>
      <translation>muestras individuales</translation>
    </message>
    <message>
      <source>blocks {size} across</source>
      <translation>bloques de {size} de lado</translation>
    </message>
    <message>
      <source>whole holes</source>
      <translation>sondajes completos</translation>
    </message>
    <message>
      <source>No holes can be recognised in the samples. Set HOLE_FIELD, or another METHOD.</source>
      <translation>No se reconocen sondajes en las muestras. Defina HOLE_FIELD o use otro METHOD.</translation>
    </message>
    <message>
      <source>samples or tight clusters</source>
      <translation>muestras o grupos compactos</translation>
    </message>
    <message>
      <source>All samples are in one hole or block, so none can be left out. Set METHOD=sample, or a smaller BLOCK_SIZE.</source>
      <translation>Todas las muestras están en un solo sondaje o bloque, por lo que no se puede excluir ninguna. Use METHOD=sample o un BLOCK_SIZE menor.</translation>
    </message>
    <message>
      <source>Leaving out {units}: {count:,} of them, in {folds} folds.</source>
      <translation>Se excluyen {units}: {count:,} en total, en {folds} particiones.</translation>
    </message>
    <message>
      <source>The model lacks these categories of the validation points: {names}.</source>
      <translation>Al modelo le faltan estas categorías de los puntos de validación: {names}.</translation>
    </message>
    <message>
      <source>{count:,} validation point(s) are also samples, which flatters the score.</source>
      <translation>{count:,} punto(s) de validación también son muestras, lo que infla la puntuación.</translation>
    </message>
    <message>
      <source>STRUCTURES must be 1, 2 or 3.</source>
      <translation>STRUCTURES debe ser 1, 2 o 3.</translation>
    </message>
    <message>
      <source>There are too few pairs of samples to fit a variogram. Use a larger LAG, or model without VARIOGRAM.</source>
      <translation>Hay muy pocos pares de muestras para ajustar un variograma. Use un LAG mayor o modele sin VARIOGRAM.</translation>
    </message>
    <message>
      <source>Merged {count:,} small or unsampled bodies into their neighbours.</source>
      <translation>Se fusionaron {count:,} cuerpos pequeños o sin muestras con sus vecinos.</translation>
    </message>
    <message>
      <source>{count:,} small or unsampled bodies have no other neighbour, and stay.</source>
      <translation>{count:,} cuerpos pequeños o sin muestras no tienen otro vecino y se conservan.</translation>
    </message>
    <message>
      <source>The vein '{name}' is cut more than once by: {holes}. An intercept that lies off its sheet becomes a pod. If it is another vein, give it another name.</source>
      <translation>La veta '{name}' es cortada más de una vez por: {holes}. Una intersección fuera de su lámina pasa a ser un bolsón. Si es otra veta, dele otro nombre.</translation>
    </message>
    <message>
      <source>The vein '{name}' has only one wall in: {holes}. It is at least as thick as logged there.</source>
      <translation>La veta '{name}' tiene una sola caja en: {holes}. Allí es al menos tan potente como se registró.</translation>
    </message>
    <message>
      <source>A seam is logged twice, far apart, in only: {holes}. It is modelled as split there. Check that one of the two is not another seam.</source>
      <translation>Un manto aparece dos veces, muy separadas, solo en: {holes}. Allí se modela como dividido. Compruebe que una de las dos no sea otro manto.</translation>
    </message>
    <message>
      <source>{count:,} sample(s) contradict the SEQUENCE and are left out, in: {holes}. CONFLICTS lists them. Check the logs, or take that unit out of SEQUENCE.</source>
      <translation>{count:,} muestra(s) contradicen SEQUENCE y se excluyen, en: {holes}. CONFLICTS las enumera. Revise los registros, o quite esa unidad de SEQUENCE.</translation>
    </message>
    <message>
      <source>{count:,} sample(s) contradict the SEQUENCE, in: {holes}. They are too many to leave out, so the model follows them and is not in order there. CONFLICTS lists them. Check the order, and whether the beds are overturned or faulted.</source>
      <translation>{count:,} muestra(s) contradicen SEQUENCE, en: {holes}. Son demasiadas para excluirlas, así que el modelo las sigue y allí no guarda el orden. CONFLICTS las enumera. Revise el orden, y si las capas están invertidas o falladas.</translation>
    </message>
    <message>
      <source>{count:,} sample(s) beside a fault are not honoured, in: {holes}. The fault probably lies a little to one side there. CONFLICTS lists them; FAULT_PICKS can place it.</source>
      <translation>{count:,} muestra(s) junto a una falla no se respetan, en: {holes}. Probablemente la falla pasa allí un poco hacia un lado. CONFLICTS las enumera; FAULT_PICKS permite situarla.</translation>
    </message>
    <message>
      <source>On a map, the dips and throws of FAULTS have no effect.</source>
      <translation>En un mapa, los buzamientos y saltos de FAULTS no tienen efecto.</translation>
    </message>
    <message>
      <source>The model has not been fitted. Call fit() first.</source>
      <translation>El modelo no se ha ajustado. Llame primero a fit().</translation>
    </message>
    <message>
      <source>'{unit}' seals the fault '{name}', so name it in HIERARCHY.</source>
      <translation>'{unit}' sella la falla '{name}', así que inclúyala en HIERARCHY.</translation>
    </message>
    <message>
      <source>normal</source>
      <translation>normal</translation>
    </message>
    <message>
      <source>reverse</source>
      <translation>inversa</translation>
    </message>
    <message>
      <source>vertical</source>
      <translation>vertical</translation>
    </message>
    <message>
      <source>dextral</source>
      <translation>dextral</translation>
    </message>
    <message>
      <source>sinistral</source>
      <translation>sinistral</translation>
    </message>
    <message>
      <source>barrier</source>
      <translation>barrera</translation>
    </message>
    <message>
      <source>no offset</source>
      <translation>sin desplazamiento</translation>
    </message>
    <message>
      <source>Fault {name}: the samples show no offset, or lie on only one side, so it changes nothing. If you know its throw, give it.</source>
      <translation>Falla {name}: las muestras no indican desplazamiento, o están a un solo lado, así que no cambia nada. Si conoce su salto, indíquelo.</translation>
    </message>
    <message>
      <source>Fault {name}: its two sides cannot be matched, so it is a barrier.</source>
      <translation>Falla {name}: sus dos lados no se pueden correlacionar, así que es una barrera.</translation>
    </message>
    <message>
      <source>Fault {name}: {sense}.</source>
      <translation>Falla {name}: {sense}.</translation>
    </message>
    <message>
      <source>Throw: {throw}, down towards {azimuth:03.0f}°.</source>
      <translation>Salto: {throw}, con el bloque hundido hacia {azimuth:03.0f}°.</translation>
    </message>
    <message>
      <source>Along the fault it falls to {throw}.</source>
      <translation>A lo largo de la falla baja hasta {throw}.</translation>
    </message>
    <message>
      <source>Offset along it: {slip}.</source>
      <translation>Desplazamiento en rumbo: {slip}.</translation>
    </message>
    <message>
      <source>MASK and MAX_DISTANCE leave no cell of the grid. Check that the mask overlaps the samples and EXTENT, or use a larger MAX_DISTANCE or a smaller CELL_SIZE.</source>
      <translation>MASK y MAX_DISTANCE no dejan ninguna celda de la cuadrícula. Compruebe que la máscara se superponga a las muestras y a EXTENT, o use un MAX_DISTANCE mayor o un CELL_SIZE menor.</translation>
    </message>
    <message>
      <source>Every hole starts underground, so there is no ground to cut the model.</source>
      <translation>Todos los sondajes empiezan bajo tierra, así que no hay terreno que recorte el modelo.</translation>
    </message>
    <message>
      <source>The ground is a surface through {count:,} collars, and what is above it is removed. Give TOPOGRAPHY for a truer one, or GROUND=none.</source>
      <translation>El terreno es una superficie que pasa por {count:,} collares, y se elimina lo que queda por encima. Indique TOPOGRAPHY para uno más fiel, o GROUND=none.</translation>
    </message>
    <message>
      <source>{count:,} collar(s) seem to be underground or at the foot of a cliff, and do not shape the ground. {names}</source>
      <translation>{count:,} collar(es) parecen estar bajo tierra o al pie de un escarpe, y no dan forma al terreno. {names}</translation>
    </message>
    <message>
      <source>Contacts between the holes are moved to keep the logged proportions.</source>
      <translation>Los contactos entre los sondajes se desplazan para conservar las proporciones registradas.</translation>
    </message>
    <message>
      <source>{count:,} sample(s) lie off the grid, or in cells that the ground or a limit removes. They still shape the model.</source>
      <translation>{count:,} muestra(s) quedan fuera de la malla, o en celdas que el terreno o un límite eliminan. Aun así dan forma al modelo.</translation>
    </message>
    <message>
      <source>The model puts {count:,} sample(s) in another domain. Check for samples of different categories that almost coincide.</source>
      <translation>El modelo deja {count:,} muestra(s) en otro dominio. Revise si hay muestras de distintas categorías que casi coinciden.</translation>
    </message>
    <message>
      <source>The nugget smooths {count:,} sample(s) into another domain. A smaller NUGGET honours more.</source>
      <translation>El suavizado del efecto pepita deja {count:,} muestra(s) en otro dominio. Un NUGGET menor respeta más muestras.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} samples are not honoured, as the grid is too coarse or their body was merged.</source>
      <translation>No se respetan {count:,} de {total:,} muestras, porque la cuadrícula es demasiado gruesa o su cuerpo se fusionó.</translation>
    </message>
    <message>
      <source>The grid is too coarse to honour {count:,} of {total:,} samples: their cells have another category. The model itself honours them. Smaller cells show more.</source>
      <translation>La cuadrícula es demasiado gruesa para respetar {count:,} de {total:,} muestras: sus celdas tienen otra categoría. El modelo en sí las respeta. Con celdas menores se ven más.</translation>
    </message>
    <message>
      <source>All {total:,} samples on the grid are honoured.</source>
      <translation>Se respetan las {total:,} muestras de la cuadrícula.</translation>
    </message>
    <message>
      <source>Refitting with the model's own choices: {kinds}.</source>
      <translation>Reajustando con las elecciones del propio modelo: {kinds}.</translation>
    </message>
    <message>
      <source>Orientations need a smooth kernel, so the cubic one is used with them.</source>
      <translation>Las orientaciones necesitan un núcleo suave, así que con ellas se usa el cúbico.</translation>
    </message>
    <message>
      <source>Section '{name}': {count:,} samples within {width}.</source>
      <translation>Sección '{name}': {count:,} muestras a no más de {width}.</translation>
    </message>
    <message>
      <source>On section '{name}', projected samples disagree at {count:,} place(s). The commonest category there is kept.</source>
      <translation>En la sección '{name}', las muestras proyectadas discrepan en {count:,} lugar(es). Allí se conserva la categoría más frecuente.</translation>
    </message>
    <message>
      <source>Orientations and tangents that point through a section are not used on it.</source>
      <translation>Las orientaciones y tangentes que apuntan a través de una sección no se usan en ella.</translation>
    </message>
    <message>
      <source>Ground is in reach up to {reach} from a sample across the structure, and farther along it. Beyond that it is extrapolated.</source>
      <translation>El terreno está al alcance hasta {reach} de una muestra a través de la estructura, y más lejos a lo largo de ella. Más allá es extrapolado.</translation>
    </message>
    <message>
      <source>{name} cannot be '{value}'. Use one of: {choices}.</source>
      <translation>{name} no puede ser '{value}'. Use uno de estos valores: {choices}.</translation>
    </message>
    <message>
      <source>{name} must be a finite number, not {value}.</source>
      <translation>{name} debe ser un número finito, no {value}.</translation>
    </message>
    <message>
      <source>{name} must be greater than 0, not {value:g}. Leave it unset for the default.</source>
      <translation>{name} debe ser mayor que 0, no {value:g}. Déjelo sin definir para usar el valor predeterminado.</translation>
    </message>
    <message>
      <source>{name} must be 0 or more, not {value:g}.</source>
      <translation>{name} debe ser 0 o más, no {value:g}.</translation>
    </message>
    <message>
      <source>A setting</source>
      <translation>Un ajuste</translation>
    </message>
    <message>
      <source>{parameter} names '{name}', which is not among the categories: {names}.</source>
      <translation>{parameter} nombra '{name}', que no está entre las categorías: {names}.</translation>
    </message>
    <message>
      <source>{count:,} contact point(s) lie on a sample, which is used instead.</source>
      <translation>{count:,} punto(s) de contacto coinciden con una muestra, que se usa en su lugar.</translation>
    </message>
    <message>
      <source>A polarity needs the domain that it faces out of. Orientations that name none are used without theirs.</source>
      <translation>Una polaridad necesita el dominio desde el cual apunta hacia afuera. Las orientaciones que no nombran ninguno se usan sin su polaridad.</translation>
    </message>
    <message>
      <source>Set ANISOTROPY=global.</source>
      <translation>Use ANISOTROPY=global.</translation>
    </message>
    <message>
      <source>Local anisotropy: {rounds} round(s) of refinement in {parts:,} parts.</source>
      <translation>Anisotropía local: {rounds} ronda(s) de refinamiento en {parts:,} partes.</translation>
    </message>
    <message>
      <source>Local anisotropy: taken from {count:,} given point(s).</source>
      <translation>Anisotropía local: tomada de {count:,} punto(s) dado(s).</translation>
    </message>
    <message>
      <source>Local anisotropy needs one anisotropy for each point.</source>
      <translation>La anisotropía local necesita una anisotropía para cada punto.</translation>
    </message>
    <message>
      <source>A boundary</source>
      <translation>Un límite</translation>
    </message>
    <message>
      <source>The logs show this order: {units}.</source>
      <translation>Los registros muestran este orden: {units}.</translation>
    </message>
    <message>
      <source>The SEQUENCE is upside down here: its first units lie lowest. Unless the beds are overturned, list the youngest first.</source>
      <translation>Aquí SEQUENCE está al revés: sus primeras unidades quedan abajo. Salvo que las capas estén invertidas, empiece por la más joven.</translation>
    </message>
    <message>
      <source>{count:,} dip(s) differ from the modelled beds by over {angle}°, as the contacts around them disagree: {places}. Check them, and whether a fault is missing.</source>
      <translation>{count:,} buzamiento(s) difieren de las capas modeladas en más de {angle}°, pues los contactos vecinos no concuerdan: {places}. Revíselos, y compruebe si falta una falla.</translation>
    </message>
    <message>
      <source>The vein '{name}' cuts all that HIERARCHY does not put before it.</source>
      <translation>La veta '{name}' corta todo lo que HIERARCHY no pone antes que ella.</translation>
    </message>
    <message>
      <source>On the whole, '{name}' dips at {dip:.0f}° towards {azimuth:03.0f}°.</source>
      <translation>En conjunto, '{name}' buza {dip:.0f}° hacia {azimuth:03.0f}°.</translation>
    </message>
    <message>
      <source>Fitting {names}:</source>
      <translation>Ajustando {names}:</translation>
    </message>
    <message>
      <source>TARGET and SEQUENCE cannot be used together. Clear one of them.</source>
      <translation>TARGET y SEQUENCE no se pueden usar juntos. Borre uno de los dos.</translation>
    </message>
    <message>
      <source>The samples show no order of the units, so none is used. Give it as SEQUENCE.</source>
      <translation>Las muestras no indican un orden de las unidades, así que no se usa ninguno. Indíquelo en SEQUENCE.</translation>
    </message>
    <message>
      <source>Sequence, youngest first: {units}.</source>
      <translation>Secuencia, de más joven a más antigua: {units}.</translation>
    </message>
    <message>
      <source>Its units lie within these, as seams: {names}.</source>
      <translation>Sus unidades están dentro de estas, como mantos: {names}.</translation>
    </message>
    <message>
      <source>These are not in it, and cut it unless HIERARCHY differs: {names}.</source>
      <translation>Estas no forman parte de ella, y la cortan salvo que HIERARCHY diga otra cosa: {names}.</translation>
    </message>
    <message>
      <source>With TARGET, VEINS can only name the target. Clear one of them.</source>
      <translation>Con TARGET, VEINS solo puede nombrar el objetivo. Borre uno de los dos.</translation>
    </message>
    <message>
      <source>SEQUENCE and VEINS both name '{name}'. Keep one.</source>
      <translation>Tanto SEQUENCE como VEINS nombran '{name}'. Déjelo en uno solo.</translation>
    </message>
    <message>
      <source>SEQUENCE needs two units or more, youngest first, with semicolons between them. For a single sheet, use VEINS.</source>
      <translation>SEQUENCE necesita dos o más unidades, empezando por la más joven y separadas por punto y coma. Para una sola lámina, use VEINS.</translation>
    </message>
    <message>
      <source>SEQUENCE repeats {names}. Only the rock between seams may repeat: give each seam a name of its own.</source>
      <translation>SEQUENCE repite {names}. Solo puede repetirse la roca entre mantos: dé a cada manto su propio nombre.</translation>
    </message>
    <message>
      <source>A flat map does not show which end of the order is youngest, nor need it.</source>
      <translation>Un mapa plano no indica qué extremo del orden es el más joven, ni hace falta.</translation>
    </message>
    <message>
      <source>TARGET and HIERARCHY cannot be used together. Clear one of them.</source>
      <translation>TARGET y HIERARCHY no se pueden usar juntos. Quite uno de ellos.</translation>
    </message>
    <message>
      <source>HIERARCHY names '{name}' twice. Keep one.</source>
      <translation>HIERARCHY nombra '{name}' dos veces. Deje solo una.</translation>
    </message>
    <message>
      <source>A grid's lower, upper and shape need 2 numbers each, or 3 each.</source>
      <translation>En una cuadrícula, lower, upper y shape necesitan 2 números cada uno, o 3 cada uno.</translation>
    </message>
    <message>
      <source>A grid's upper edges {upper} must be finite and above the lower, {lower}.</source>
      <translation>Los bordes superiores de una cuadrícula, {upper}, deben ser finitos y mayores que los inferiores, {lower}.</translation>
    </message>
    <message>
      <source>A grid's shape must be whole numbers from 1 up, not {shape}.</source>
      <translation>La forma de una cuadrícula debe constar de números enteros de 1 en adelante, no {shape}.</translation>
    </message>
    <message>
      <source>The grid would have {cells:.3g} cells; the limit is {most:,}. Use a larger CELL_SIZE or a smaller EXTENT.</source>
      <translation>La cuadrícula tendría {cells:.3g} celdas; el límite es {most:,}. Use un CELL_SIZE mayor o un EXTENT menor.</translation>
    </message>
    <message>
      <source>The top of the model ({high:g}) is not above its base ({low:g}). Check Z_MIN, Z_MAX and the units of TOPOGRAPHY.</source>
      <translation>El techo del modelo ({high:g}) no está por encima de su base ({low:g}). Revise Z_MIN, Z_MAX y las unidades de TOPOGRAPHY.</translation>
    </message>
    <message>
      <source>{name} must be between {low:g} and {high:g}, not {value:g}. Use 1 for no anisotropy.</source>
      <translation>{name} debe estar entre {low:g} y {high:g}, no ser {value:g}. Use 1 si no hay anisotropía.</translation>
    </message>
    <message>
      <source>DIP, PLUNGE and RATIO_VERTICAL have no effect on a 2D model.</source>
      <translation>DIP, PLUNGE y RATIO_VERTICAL no tienen efecto en un modelo 2D.</translation>
    </message>
    <message>
      <source>The angles have no effect while the ratios are 1. Set RATIO_MINOR or, in 3D, RATIO_VERTICAL.</source>
      <translation>Los ángulos no tienen efecto mientras las razones sean 1. Defina RATIO_MINOR o, en 3D, RATIO_VERTICAL.</translation>
    </message>
    <message>
      <source>Anisotropy: none (isotropic).</source>
      <translation>Anisotropía: ninguna (isótropo).</translation>
    </message>
    <message>
      <source>Ratios were given, so ANISOTROPY=auto uses them as fixed.</source>
      <translation>Se indicaron razones, por lo que ANISOTROPY=auto las usa como fijas.</translation>
    </message>
    <message>
      <source>Anisotropy: azimuth {azimuth:g}, minor ratio {ratio_minor:g}.</source>
      <translation>Anisotropía: azimut {azimuth:g}, razón menor {ratio_minor:g}.</translation>
    </message>
    <message>
      <source>Anisotropy: azimuth {azimuth:g}, dip {dip:g}, plunge {plunge:g}, minor ratio {ratio_minor:g}, vertical ratio {ratio_vertical:g}.</source>
      <translation>Anisotropía: azimut {azimuth:g}, manteo {dip:g}, buzamiento del eje {plunge:g}, razón menor {ratio_minor:g}, razón vertical {ratio_vertical:g}.</translation>
    </message>
    <message>
      <source>The {kernel} kernel cannot be fitted to these samples. Use the linear kernel, a shorter RANGE or a NUGGET.</source>
      <translation>El núcleo {kernel} no se puede ajustar a estas muestras. Use el núcleo linear, un RANGE más corto o un NUGGET.</translation>
    </message>
    <message>
      <source>ANISOTROPY={mode} is inferred from categories. To interpolate values, give fixed angles and ratios.</source>
      <translation>ANISOTROPY={mode} se infiere de las categorías. Para interpolar valores, indique ángulos y razones fijos.</translation>
    </message>
    <message>
      <source>MEAN must be one number, or one for each field.</source>
      <translation>MEAN debe ser un solo número, o uno por cada campo.</translation>
    </message>
    <message>
      <source>The field swings far beyond the sample values. Use a shorter RANGE, a larger NUGGET or the linear kernel.</source>
      <translation>El campo oscila mucho más allá de los valores de las muestras. Use un RANGE más corto, un NUGGET mayor o el núcleo linear.</translation>
    </message>
    <message>
      <source>For so many samples, the variance comes from each place's neighbours, and is slightly high. SOLVER=global gives the exact one.</source>
      <translation>Con tantas muestras, la varianza se calcula con los vecinos de cada lugar y resulta algo alta. SOLVER=global da la exacta.</translation>
    </message>
    <message>
      <source>The samples are too few, or too nearly on a line or plane, to fix every term of the drift. The other terms are left out.</source>
      <translation>Las muestras son muy pocas, o están casi sobre una línea o un plano, para determinar todos los términos de la deriva. Los demás términos se omiten.</translation>
    </message>
    <message>
      <source>Samples lie too close together for an exact {kernel} fit, so the nugget was raised to {nugget:.3g}. If the result overshoots, use the linear kernel, a shorter RANGE or a larger NUGGET.</source>
      <translation>Las muestras están demasiado juntas para un ajuste {kernel} exacto, por lo que el efecto pepita se aumentó a {nugget:.3g}. Si el resultado sobrepasa los valores, use el núcleo linear, un RANGE más corto o un NUGGET mayor.</translation>
    </message>
    <message>
      <source>Values must be numbers: {error}.</source>
      <translation>Los valores deben ser números: {error}.</translation>
    </message>
    <message>
      <source>There are no points to interpolate. Give at least two.</source>
      <translation>No hay puntos que interpolar. Indique al menos dos.</translation>
    </message>
    <message>
      <source>There are {count:,} points, but the values have the shape {shape}. Give a row of values for each point.</source>
      <translation>Hay {count:,} puntos, pero los valores tienen la forma {shape}. Indique una fila de valores por punto.</translation>
    </message>
    <message>
      <source>Some values are NaN or infinite. Remove those points.</source>
      <translation>Algunos valores son NaN o infinitos. Elimine esos puntos.</translation>
    </message>
    <message>
      <source>All points lie in one place. Give at least two different locations.</source>
      <translation>Todos los puntos están en el mismo lugar. Indique al menos dos ubicaciones distintas.</translation>
    </message>
    <message>
      <source>Merged {count:,} repeated point(s).</source>
      <translation>Se fusionaron {count:,} punto(s) repetido(s).</translation>
    </message>
    <message>
      <source>Coincident points disagree on their values at {count:,} location(s). Their mean is used.</source>
      <translation>Hay puntos coincidentes con valores distintos en {count:,} lugar(es). Se usa su media.</translation>
    </message>
    <message>
      <source>The {kernel} kernel is not smooth enough for orientations and tangents. Set KERNEL=cubic, or use another of: {others}.</source>
      <translation>El núcleo {kernel} no es lo bastante suave para orientaciones y tangentes. Use KERNEL=cubic u otro de estos: {others}.</translation>
    </message>
    <message>
      <source>{name} is too far from any usable size. Leave it unset for the default.</source>
      <translation>{name} está demasiado lejos de cualquier tamaño utilizable. Déjelo sin definir para usar el valor predeterminado.</translation>
    </message>
    <message>
      <source>NEIGHBOURS must be a whole number from 2 to {most:,}.</source>
      <translation>NEIGHBOURS debe ser un número entero de 2 a {most:,}.</translation>
    </message>
    <message>
      <source>NEIGHBOURS has no effect unless SOLVER is local.</source>
      <translation>NEIGHBOURS solo tiene efecto si SOLVER es local.</translation>
    </message>
    <message>
      <source>Where VARIOGRAM has a model, it overrules the kernel and anisotropy settings.</source>
      <translation>Donde VARIOGRAM tiene un modelo, este prevalece sobre los ajustes de núcleo y anisotropía.</translation>
    </message>
    <message>
      <source>Variogram: a nugget of {nugget:g}, plus {types}.</source>
      <translation>Variograma: efecto pepita de {nugget:g}, más {types}.</translation>
    </message>
    <message>
      <source>SILL changes the estimates only through its ratio to a given NUGGET.</source>
      <translation>SILL solo cambia las estimaciones por su razón respecto de un NUGGET dado.</translation>
    </message>
    <message>
      <source>A nugget of {nugget:g} keeps this kernel from overshooting between close samples. Set NUGGET to override it.</source>
      <translation>Un efecto pepita de {nugget:g} evita que este núcleo sobrepase los valores entre muestras cercanas. Defina NUGGET para cambiarlo.</translation>
    </message>
    <message>
      <source>RANGE has no effect on the {kernel} kernel.</source>
      <translation>RANGE no tiene efecto en el núcleo {kernel}.</translation>
    </message>
    <message>
      <source>Kernel: {kernel}, which needs no range.</source>
      <translation>Núcleo: {kernel}, que no necesita alcance.</translation>
    </message>
    <message>
      <source>Kernel: {kernel}, with a range of {range} chosen from the data.</source>
      <translation>Núcleo: {kernel}, con un alcance de {range} elegido a partir de los datos.</translation>
    </message>
    <message>
      <source>Kernel: {kernel}, with a range of {range}.</source>
      <translation>Núcleo: {kernel}, con un alcance de {range}.</translation>
    </message>
    <message>
      <source>The {kernel} kernel needs at least a {drift} drift, so that is used.</source>
      <translation>El núcleo {kernel} necesita al menos una deriva {drift}, por lo que se usa esa.</translation>
    </message>
    <message>
      <source>Simple kriging around a mean of {mean}.</source>
      <translation>Kriging simple en torno a una media de {mean}.</translation>
    </message>
    <message>
      <source>Drift: {drift}.</source>
      <translation>Deriva: {drift}.</translation>
    </message>
    <message>
      <source>MEAN has no effect with a drift. For simple kriging, set DRIFT=none with a kernel that levels off, such as spherical.</source>
      <translation>MEAN no tiene efecto con una deriva. Para kriging simple, use DRIFT=none con un núcleo que alcance una meseta, como spherical.</translation>
    </message>
    <message>
      <source>Set SOLVER=partitioned or auto.</source>
      <translation>Use SOLVER=partitioned o auto.</translation>
    </message>
    <message>
      <source>Use fewer samples, or model one TARGET at a time.</source>
      <translation>Use menos muestras o modele un TARGET a la vez.</translation>
    </message>
    <message>
      <source>The orientations and tangents make {count:,} conditions; the limit is {most:,}. Thin them out.</source>
      <translation>Las orientaciones y tangentes suman {count:,} condiciones; el límite es {most:,}. Reduzca su número.</translation>
    </message>
    <message>
      <source>SOLVER=local cannot use orientations or tangents. Set SOLVER=auto.</source>
      <translation>SOLVER=local no puede usar orientaciones ni tangentes. Use SOLVER=auto.</translation>
    </message>
    <message>
      <source>Solver: local, {count} neighbours shared among quadrants or octants.</source>
      <translation>Método de resolución: local, {count} vecinos repartidos entre cuadrantes u octantes.</translation>
    </message>
    <message>
      <source>Solver: global, one exact system of {count:,} samples.</source>
      <translation>Método de resolución: global, un sistema exacto de {count:,} muestras.</translation>
    </message>
    <message>
      <source>Solver: partitioned, {parts:,} parts over a global fit to {coarse:,} of {count:,} samples.</source>
      <translation>Método de resolución: particionado, {parts:,} partes sobre un ajuste global a {coarse:,} de {count:,} muestras.</translation>
    </message>
    <message>
      <source>The variogram has version {version}, and this release reads {ours}. Update the plugin.</source>
      <translation>El variograma tiene la versión {version}, y este complemento lee la {ours}. Actualice el complemento.</translation>
    </message>
    <message>
      <source>In the variogram, 'categories' must give a model for at least one name.</source>
      <translation>En el variograma, 'categories' debe dar un modelo para al menos un nombre.</translation>
    </message>
    <message>
      <source>In the variogram, {place} needs a list of at least one structure.</source>
      <translation>En el variograma, {place} necesita una lista con al menos una estructura.</translation>
    </message>
    <message>
      <source>In the variogram, at {place}: {error}</source>
      <translation>En el variograma, en {place}: {error}</translation>
    </message>
    <message>
      <source>In the variogram, {place} must be an object with the keys: {keys}.</source>
      <translation>En el variograma, {place} debe ser un objeto con las claves: {keys}.</translation>
    </message>
    <message>
      <source>In the variogram, {place} has the unknown or empty key '{key}'. Use: {keys}.</source>
      <translation>En el variograma, {place} tiene la clave desconocida o vacía '{key}'. Use: {keys}.</translation>
    </message>
    <message>
      <source>In the variogram, {place} lacks the key '{key}'. Add it.</source>
      <translation>En el variograma, a {place} le falta la clave '{key}'. Agréguela.</translation>
    </message>
    <message>
      <source>This needs about {needed:,.1f} GB of memory, and {available:,.1f} GB is free. {remedy}</source>
      <translation>Se necesitan unos {needed:,.1f} GB de memoria y hay {available:,.1f} GB libres. {remedy}</translation>
    </message>
    <message>
      <source>Use a larger CELL_SIZE or a smaller EXTENT.</source>
      <translation>Use un CELL_SIZE mayor o un EXTENT menor.</translation>
    </message>
    <message>
      <source>Run 'python -m pip install --upgrade {packages}' with QGIS's own Python (on Windows, in the OSGeo4W Shell), or 'apt install {debian}' on Debian and Ubuntu, or install a QGIS that includes them. Then restart QGIS.</source>
      <translation>Ejecute 'python -m pip install --upgrade {packages}' con el Python propio de QGIS (en Windows, en OSGeo4W Shell), o 'apt install {debian}' en Debian y Ubuntu, o instale un QGIS que los incluya. Luego reinicie QGIS.</translation>
    </message>
    <message>
      <source>Implicit Domains needs the Python package {package}, which cannot be loaded ({error}).</source>
      <translation>Implicit Domains necesita el paquete de Python {package}, que no se puede cargar ({error}).</translation>
    </message>
    <message>
      <source>Implicit Domains needs {package} {oldest} or later, but this is {version}.</source>
      <translation>Implicit Domains necesita {package} {oldest} o posterior, pero la versión instalada es {version}.</translation>
    </message>
    <message>
      <source>{output} needs the Python package {package}. Skip that output, or install it: 'python -m pip install {package}' (on Windows, in the OSGeo4W Shell), or 'apt install {debian}' on Debian and Ubuntu.</source>
      <translation>{output} necesita el paquete de Python {package}. Omita esa salida o instálelo: 'python -m pip install {package}' (en Windows, en OSGeo4W Shell), o 'apt install {debian}' en Debian y Ubuntu.</translation>
    </message>
    <message>
      <source>{new:,} sample(s) are added to the model's, and replace {old:,} of them.</source>
      <translation>Se agregan {new:,} muestra(s) a las del modelo, y reemplazan {old:,} de ellas.</translation>
    </message>
    <message>
      <source>The model did not have these categories: {names}. Check their spelling against: {known}.</source>
      <translation>El modelo no tenía estas categorías: {names}. Compare su escritura con: {known}.</translation>
    </message>
    <message>
      <source>Categories must be a single column, not of the shape {shape}.</source>
      <translation>Las categorías deben ser una sola columna, no tener la forma {shape}.</translation>
    </message>
    <message>
      <source>{spellings} are taken as one category, '{name}'. To keep them apart, set KEEP_CASE.</source>
      <translation>{spellings} se toman como una sola categoría, '{name}'. Para distinguirlas, active KEEP_CASE.</translation>
    </message>
    <message>
      <source>There are {count:,} categories ({names}); the limit is {most}. Pick a field of classes, not of measurements or identifiers, or gather the codes with GROUPS: the CODES output of Samples from drillholes is a table to fill in.</source>
      <translation>Hay {count:,} categorías ({names}); el límite es {most}. Elija un campo de clases, no de mediciones ni de identificadores, o agrupe los códigos con GROUPS: la salida CODES de Muestras a partir de sondajes es una tabla para completar.</translation>
    </message>
    <message>
      <source>Every sample is '{name}', so there is no boundary to model. Add samples of a second category, or pick another field.</source>
      <translation>Todas las muestras son '{name}', por lo que no hay límite que modelar. Agregue muestras de una segunda categoría o elija otro campo.</translation>
    </message>
    <message>
      <source>There are {points:,} points but {categories:,} categories. Give one a point.</source>
      <translation>Hay {points:,} puntos, pero {categories:,} categorías. Indique una por punto.</translation>
    </message>
    <message>
      <source>There are {count:,} points; the limit is {most:,}. Thin them out.</source>
      <translation>Hay {count:,} puntos; el límite es {most:,}. Reduzca su número.</translation>
    </message>
    <message>
      <source>Skipped {count:,} point(s) with an empty category.</source>
      <translation>Se omitieron {count:,} punto(s) con la categoría vacía.</translation>
    </message>
    <message>
      <source>There are no points with a category to model. Check the layer, its selection or filter, and the category field.</source>
      <translation>No hay puntos con categoría para modelar. Revise la capa, su selección o filtro y el campo de categoría.</translation>
    </message>
    <message>
      <source>No sample is left of: {names}.</source>
      <translation>No queda ninguna muestra de: {names}.</translation>
    </message>
    <message>
      <source>{count:,} samples in {categories} categories: {names}.</source>
      <translation>{count:,} muestras en {categories} categorías: {names}.</translation>
    </message>
    <message>
      <source>There are {points:,} points but {holes:,} hole names. Give one a point.</source>
      <translation>Hay {points:,} puntos, pero {holes:,} nombres de sondaje. Indique uno por punto.</translation>
    </message>
    <message>
      <source>TARGET '{target}' is not among the categories. Use one of: {names}.</source>
      <translation>TARGET '{target}' no está entre las categorías. Use una de estas: {names}.</translation>
    </message>
    <message>
      <source>Coincident points disagree on the category at {count:,} location(s): {places}. The commonest category there is kept; on a tie, the first in sorted order.</source>
      <translation>Hay puntos coincidentes con categorías distintas en {count:,} lugar(es): {places}. Allí se conserva la categoría más frecuente; en caso de empate, la primera en orden alfabético.</translation>
    </message>
    <message>
      <source>GROUPS puts '{code}' in both '{first}' and '{second}'. Keep one row.</source>
      <translation>GROUPS pone '{code}' tanto en '{first}' como en '{second}'. Deje solo una fila.</translation>
    </message>
    <message>
      <source>GROUPS makes {groups:,} categories of {codes:,} codes.</source>
      <translation>GROUPS forma {groups:,} categorías a partir de {codes:,} códigos.</translation>
    </message>
    <message>
      <source>{count:,} code(s) have no group in GROUPS, and stay as they are: {codes}.</source>
      <translation>{count:,} código(s) no tienen grupo en GROUPS y quedan como están: {codes}.</translation>
    </message>
    <message>
      <source>Structural data needs as many directions, domains and polarities as points.</source>
      <translation>Los datos estructurales necesitan tantas direcciones, dominios y polaridades como puntos.</translation>
    </message>
    <message>
      <source>A direction has no length. Remove it.</source>
      <translation>Una dirección no tiene longitud. Elimínela.</translation>
    </message>
    <message>
      <source>A contact needs two different domains, not '{names}'. Name both, as in Shale; Granite.</source>
      <translation>Un contacto necesita dos dominios distintos, no '{names}'. Nombre ambos, como en Lutita; Granito.</translation>
    </message>
    <message>
      <source>{count:,} control point(s) lie on a sample, which is used instead.</source>
      <translation>{count:,} punto(s) de control coinciden con una muestra, que se usa en su lugar.</translation>
    </message>
    <message>
      <source>These categories are only in the control layer: {names}.</source>
      <translation>Estas categorías solo están en la capa de control: {names}.</translation>
    </message>
    <message>
      <source>Added {count:,} interpreted control point(s).</source>
      <translation>Se agregaron {count:,} punto(s) de control interpretado(s).</translation>
    </message>
    <message>
      <source>Control is drawn over {count:,} sample(s) of another category, at: {places}. The samples win, so the model is ragged there. Draw around them, or correct them.</source>
      <translation>El control está dibujado sobre {count:,} muestra(s) de otra categoría, en: {places}. Prevalecen las muestras, por lo que el modelo queda irregular allí. Dibuje alrededor de ellas o corríjalas.</translation>
    </message>
    <message>
      <source>CUTOFFS must be numbers that rise, such as 0.3; 1.5, not {values}.</source>
      <translation>CUTOFFS debe contener números crecientes, como 0.3; 1.5, no {values}.</translation>
    </message>
    <message>
      <source>{cutoffs} cut-off(s) make {classes} classes, but CUTOFF_NAMES has {names}. Name each class, from the lowest up.</source>
      <translation>Con {cutoffs} ley(es) de corte hay {classes} clases, pero CUTOFF_NAMES tiene {names}. Nombre cada clase, de menor a mayor.</translation>
    </message>
    <message>
      <source>Positive dips are taken as down in {table}: {down:,} hole(s) go down and {up:,} up. If that is wrong, set DIP_SIGN.</source>
      <translation>Los manteos positivos se toman como descendentes en {table}: {down:,} sondaje(s) bajan y {up:,} suben. Si no es así, defina DIP_SIGN.</translation>
    </message>
    <message>
      <source>Negative dips are taken as down in {table}: {down:,} hole(s) go down and {up:,} up. If that is wrong, set DIP_SIGN.</source>
      <translation>Los manteos negativos se toman como descendentes en {table}: {down:,} sondaje(s) bajan y {up:,} suben. Si no es así, defina DIP_SIGN.</translation>
    </message>
    <message>
      <source>Angles count from the vertical in {table}, so 0 is straight down: {down:,} hole(s) go down and {up:,} up. If that is wrong, set DIP_SIGN.</source>
      <translation>Los ángulos se miden desde la vertical en {table}, por lo que 0 es vertical hacia abajo: {down:,} sondaje(s) bajan y {up:,} suben. Si no es así, defina DIP_SIGN.</translation>
    </message>
    <message>
      <source>Those that go up: {holes}.</source>
      <translation>Los que suben: {holes}.</translation>
    </message>
    <message>
      <source>Every hole is nearly level; if 0 means straight down, use from_vertical.</source>
      <translation>Todos los sondajes son casi horizontales; si 0 significa vertical hacia abajo, use from_vertical.</translation>
    </message>
    <message>
      <source>This would make more than {most:,} samples. Use a larger spacing.</source>
      <translation>Se generarían más de {most:,} muestras. Use un espaciamiento mayor.</translation>
    </message>
    <message>
      <source>Polygons of different categories overlap. The smaller one wins there.</source>
      <translation>Se superponen polígonos de distintas categorías. Allí prevalece el más pequeño.</translation>
    </message>
    <message>
      <source>MAX_SPACING is less than SPACING. Raise it, or leave it unset.</source>
      <translation>MAX_SPACING es menor que SPACING. Auméntelo o déjelo sin definir.</translation>
    </message>
    <message>
      <source>{count:,} samples in {holes:,} holes, from {spacing} apart at contacts to at most {most} apart.</source>
      <translation>{count:,} muestras en {holes:,} sondajes, espaciadas desde {spacing} en los contactos hasta un máximo de {most}.</translation>
    </message>
    <message>
      <source>A fault needs points, and a kind of: {kinds}.</source>
      <translation>Una falla necesita puntos, y un tipo entre: {kinds}.</translation>
    </message>
    <message>
      <source>The dip of the fault '{name}' is {dip:g}. It must be from 5 to 90 degrees; leave it empty for a vertical fault.</source>
      <translation>El buzamiento de la falla '{name}' es {dip:g}. Debe estar entre 5 y 90 grados; déjelo vacío para una falla vertical.</translation>
    </message>
    <message>
      <source>a collar</source>
      <translation>un collar</translation>
    </message>
    <message>
      <source>{count:,} collar(s) are more than {limit} above (+) or below (-) TOPOGRAPHY: {holes}. They keep their own elevations. Unless they are underground, check the datum and the unit of both.</source>
      <translation>{count:,} collar(es) están a más de {limit} por encima (+) o por debajo (-) de TOPOGRAPHY: {holes}. Conservan sus propias cotas. Salvo que sean subterráneos, revise el datum y la unidad de ambos.</translation>
    </message>
    <message>
      <source>the highest sample of a hole</source>
      <translation>la muestra más alta de un sondaje</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} samples lie above TOPOGRAPHY, by up to {most}, and the model is cut away there. Check the datum and the unit of both.</source>
      <translation>{count:,} de {total:,} muestras están por encima de TOPOGRAPHY, hasta en {most}, y allí el modelo se recorta. Revise el datum y la unidad de ambas.</translation>
    </message>
    <message>
      <source>That removes every sample of: {names}.</source>
      <translation>Eso elimina todas las muestras de: {names}.</translation>
    </message>
    <message>
      <source>TOPOGRAPHY is at least {least} above the top of every hole, and the model fills that gap with whatever is uppermost. Unless the holes are underground, check the datum and TOPOGRAPHY_UNIT.</source>
      <translation>TOPOGRAPHY está al menos {least} por encima del inicio de cada sondaje, y el modelo rellena ese espacio con lo que esté más arriba. Salvo que los sondajes sean subterráneos, revise el datum y TOPOGRAPHY_UNIT.</translation>
    </message>
    <message>
      <source>Heights of TOPOGRAPHY are taken to be in {unit}.</source>
      <translation>Se supone que las cotas de TOPOGRAPHY están en {unit}.</translation>
    </message>
    <message>
      <source>TOPOGRAPHY is typically {median} above {what}; that ranges from {low} to {high} over {count:,} hole(s).</source>
      <translation>TOPOGRAPHY suele estar {median} por encima de {what}; eso va de {low} a {high} en {count:,} sondaje(s).</translation>
    </message>
    <message>
      <source>TOPOGRAPHY is {gap} off the tops of the holes, but fits them if its heights are in {unit}, so it is converted. If that is wrong, set TOPOGRAPHY_UNIT.</source>
      <translation>TOPOGRAPHY difiere en {gap} de los inicios de los sondajes, pero coincide con ellos si sus cotas están en {unit}, por lo que se convierte. Si no es correcto, defina TOPOGRAPHY_UNIT.</translation>
    </message>
    <message>
      <source>Hole names that differ only in case are matched between the tables.</source>
      <translation>Los nombres de sondaje que solo difieren en mayúsculas y minúsculas se emparejan entre las tablas.</translation>
    </message>
    <message>
      <source>{count:,} hole name(s) almost match a collar's, and are not joined: {pairs}. If they are the same holes, spell them alike in every table.</source>
      <translation>{count:,} nombre(s) de sondaje casi coinciden con el de un collar, y no se emparejan: {pairs}. Si son los mismos sondajes, escríbalos igual en todas las tablas.</translation>
    </message>
    <message>
      <source>{count:,} hole(s) have no survey and are taken as vertical: {holes}.</source>
      <translation>{count:,} sondaje(s) no tienen mediciones de desviación y se toman como verticales: {holes}.</translation>
    </message>
    <message>
      <source>{count:,} hole(s) turn by more than 45 degrees between two stations. Check their surveys: {holes}.</source>
      <translation>{count:,} sondaje(s) giran más de 45 grados entre dos estaciones. Revise sus mediciones de desviación: {holes}.</translation>
    </message>
    <message>
      <source>Collars without a hole name are skipped.</source>
      <translation>Se omiten los collares sin nombre de sondaje.</translation>
    </message>
    <message>
      <source>The hole has several collars in different places.</source>
      <translation>El sondaje tiene varios collares en lugares distintos.</translation>
    </message>
    <message>
      <source>Surveys of {count:,} hole(s) have no collar: {holes}.</source>
      <translation>Las mediciones de desviación de {count:,} sondaje(s) no tienen collar: {holes}.</translation>
    </message>
    <message>
      <source>In {count:,} hole(s), an empty azimuth or dip is taken from the stations above and below it: {holes}.</source>
      <translation>En {count:,} sondaje(s), un azimut o manteo vacío se toma de las estaciones superior e inferior: {holes}.</translation>
    </message>
    <message>
      <source>The surveys of {count:,} hole(s) have no azimuth or no dip at all, and are not used: {holes}.</source>
      <translation>Las mediciones de desviación de {count:,} sondaje(s) no tienen ningún azimut o ningún manteo, y no se usan: {holes}.</translation>
    </message>
    <message>
      <source>{count:,} hole(s) are taken as wedges, and follow the hole in brackets down to their first survey: {holes}. If that is wrong, set PARENT_FIELD.</source>
      <translation>{count:,} sondaje(s) se toman como ramales, y siguen al sondaje entre paréntesis hasta su primera medición de desviación: {holes}. Si no es así, defina PARENT_FIELD.</translation>
    </message>
    <message>
      <source>{count:,} hole(s) share a collar and have their first survey far down, and are taken as straight above it: {holes}. If they are wedges, set PARENT_FIELD.</source>
      <translation>{count:,} sondaje(s) comparten un collar y tienen su primera medición de desviación a gran profundidad, y se toman como rectos por encima de ella: {holes}. Si son ramales, defina PARENT_FIELD.</translation>
    </message>
    <message>
      <source>The parent '{parent}' of hole '{hole}' cannot be placed, so only the hole's own survey is used.</source>
      <translation>No se puede ubicar el sondaje madre '{parent}' del sondaje '{hole}', por lo que solo se usan las mediciones de desviación de este último.</translation>
    </message>
    <message>
      <source>The collar has no elevation. Fill it in, or give TOPOGRAPHY.</source>
      <translation>El collar no tiene cota. Complétela o indique TOPOGRAPHY.</translation>
    </message>
    <message>
      <source>A dip of the hole is beyond 90 degrees.</source>
      <translation>Un manteo del sondaje supera los 90 grados.</translation>
    </message>
    <message>
      <source>The hole turns back on itself. Check the signs of its dips.</source>
      <translation>El sondaje vuelve sobre sí mismo. Revise los signos de sus manteos.</translation>
    </message>
    <message>
      <source>Left out {count:,} row(s) whose category is a placeholder for 'no value': {codes}. To keep them, set NULLS=none.</source>
      <translation>Se excluyeron {count:,} fila(s) cuya categoría es un marcador de 'sin valor': {codes}. Para conservarlas, use NULLS=none.</translation>
    </message>
    <message>
      <source>Left out {count:,} row(s) coded '{code}' (IGNORE).</source>
      <translation>Se excluyeron {count:,} fila(s) con el código '{code}' (IGNORE).</translation>
    </message>
    <message>
      <source>IGNORE names '{code}', which is not among the categories: {names}.</source>
      <translation>IGNORE nombra '{code}', que no está entre las categorías: {names}.</translation>
    </message>
    <message>
      <source>NULLS must be numbers, such as -1; 9998, or the word none.</source>
      <translation>NULLS debe contener números, como -1; 9998, o la palabra none.</translation>
    </message>
    <message>
      <source>{total:,} intervals: {used:,} used and {reported:,} left out.</source>
      <translation>{total:,} intervalos: {used:,} usados y {reported:,} excluidos.</translation>
    </message>
    <message>
      <source>{count:,} interval(s) overlap others and are trimmed, each listed in PROBLEMS, in: {holes}.</source>
      <translation>{count:,} intervalo(s) se superponen a otros y se recortan, cada uno listado en PROBLEMS, en: {holes}.</translation>
    </message>
    <message>
      <source>Intervals left out, each listed in PROBLEMS: {counts}.</source>
      <translation>Intervalos excluidos, cada uno listado en PROBLEMS: {counts}.</translation>
    </message>
    <message>
      <source>The hole has no collar, though '{name}' is almost the same name.</source>
      <translation>El sondaje no tiene collar, aunque '{name}' es un nombre casi igual.</translation>
    </message>
    <message>
      <source>The hole has no collar with coordinates.</source>
      <translation>El sondaje no tiene collar con coordenadas.</translation>
    </message>
    <message>
      <source>A depth is empty, negative or not a number.</source>
      <translation>Una profundidad está vacía, es negativa o no es un número.</translation>
    </message>
    <message>
      <source>The interval ends above its start.</source>
      <translation>El intervalo termina por encima de su inicio.</translation>
    </message>
    <message>
      <source>The interval has no length.</source>
      <translation>El intervalo no tiene longitud.</translation>
    </message>
    <message>
      <source>The category is empty, ignored, or not a number to cut off.</source>
      <translation>La categoría está vacía, se ignora o no es un número al que aplicar la ley de corte.</translation>
    </message>
    <message>
      <source>Other intervals cover all of it.</source>
      <translation>Otros intervalos lo cubren por completo.</translation>
    </message>
    <message>
      <source>Other intervals cover {length} of it. The rest is used.</source>
      <translation>Otros intervalos cubren {length} de su longitud. Se usa el resto.</translation>
    </message>
    <message>
      <source>Its run of one category is {length} long, under MIN_LENGTH.</source>
      <translation>Su tramo de una misma categoría mide {length}, menos que MIN_LENGTH.</translation>
    </message>
    <message>
      <source>SECTION_SPACING would give {count:,} sections; the limit is {most:,}. Raise it.</source>
      <translation>SECTION_SPACING daría {count:,} secciones; el límite es {most:,}. Auméntelo.</translation>
    </message>
    <message>
      <source>The line of section '{name}' has no length. Redraw it.</source>
      <translation>La línea de la sección '{name}' no tiene longitud. Vuelva a dibujarla.</translation>
    </message>
    <message>
      <source>Section '{name}' is not one continuous line. Redraw it, or split it into single parts.</source>
      <translation>La sección '{name}' no es una sola línea continua. Vuelva a dibujarla o divídala en partes simples.</translation>
    </message>
    <message>
      <source>Skipped {count:,} survey row(s) without a depth or without any angle, in: {holes}.</source>
      <translation>Se omitieron {count:,} fila(s) de desviación sin profundidad o sin ningún ángulo, en: {holes}.</translation>
    </message>
    <message>
      <source>These holes have two different surveys at one depth, of which the first is used: {holes}.</source>
      <translation>Estos sondajes tienen dos mediciones de desviación distintas a una misma profundidad, y se usa la primera: {holes}.</translation>
    </message>
    <message>
      <source>In {table}, azimuth 0 with dip 0 is taken as not measured, in {count:,} hole(s): {holes}. If they do run level and due north, set DIP_SIGN.</source>
      <translation>En {table}, azimut 0 con manteo 0 se toma como no medido, en {count:,} sondaje(s): {holes}. Si de verdad son horizontales y van hacia el norte, defina DIP_SIGN.</translation>
    </message>
    <message>
      <source>'{name}' is modelled as a category. If it means 'not logged', add it to IGNORE.</source>
      <translation>'{name}' se modela como una categoría. Si significa 'sin registro', agréguela a IGNORE.</translation>
    </message>
    <message>
      <source>The category field looks like measurements or identifiers ({names}). Pick a field of classes, or make classes with cut-offs.</source>
      <translation>El campo de categoría parece contener mediciones o identificadores ({names}). Elija un campo de clases o cree clases con leyes de corte.</translation>
    </message>
    <message>
      <source>{count:,} stray point(s) lie far from all the others, and blow up the extent: {places}. Correct or remove them, or set EXTENT.</source>
      <translation>{count:,} punto(s) aislado(s) están lejos de todos los demás y agrandan en exceso la extensión: {places}. Corríjalos, elimínelos o defina EXTENT.</translation>
    </message>
    <message>
      <source>{count:,} point(s) of {name} lie up to {most} from the model's samples. Check their coordinates and CRS.</source>
      <translation>{count:,} punto(s) de {name} están hasta a {most} de las muestras del modelo. Revise sus coordenadas y su CRS.</translation>
    </message>
    <message>
      <source>Under half of the left-out samples come out right. With so many categories, GROUPS that join similar codes usually give a far better model.</source>
      <translation>Menos de la mitad de las muestras excluidas salen bien. Con tantas categorías, unir códigos parecidos con GROUPS suele dar un modelo mucho mejor.</translation>
    </message>
    <message>
      <source>Cross-validation, leaving out {units} in turns, scores: {scores}. The mixture that predicts them best is: {blend}. The settings below are those of its main part.</source>
      <translation>La validación cruzada, dejando fuera {units} por turnos, puntúa: {scores}. La mezcla que mejor predice es: {blend}. Los ajustes siguientes son los de su parte principal.</translation>
    </message>
    <message>
      <source>{count:,} whole holes</source>
      <translation>{count:,} sondajes completos</translation>
    </message>
    <message>
      <source>{count:,} samples or tight clusters</source>
      <translation>{count:,} muestras o grupos compactos</translation>
    </message>
    <message>
      <source>isotropic</source>
      <translation>isótropa</translation>
    </message>
    <message>
      <source>global</source>
      <translation>global</translation>
    </message>
    <message>
      <source>depth below ground</source>
      <translation>profundidad bajo el terreno</translation>
    </message>
    <message>
      <source>unfolded</source>
      <translation>desplegada</translation>
    </message>
    <message>
      <source>sequence</source>
      <translation>secuencia</translation>
    </message>
    <message>
      <source>local</source>
      <translation>local</translation>
    </message>
    <message>
      <source>indicators</source>
      <translation>indicadores</translation>
    </message>
    <message>
      <source>indicators by depth</source>
      <translation>indicadores por profundidad</translation>
    </message>
    <message>
      <source>Beds, veins and cover find their own shape: the kernel and anisotropy settings do not apply to them.</source>
      <translation>Las capas, las vetas y la cobertura hallan su propia forma: los ajustes de núcleo y anisotropía no se les aplican.</translation>
    </message>
    <message>
      <source>Local anisotropy has its own solver. Set SOLVER=auto, or ANISOTROPY=global.</source>
      <translation>La anisotropía local tiene su propio solucionador. Use SOLVER=auto o ANISOTROPY=global.</translation>
    </message>
    <message>
      <source>The given angles and ratios are the starting point.</source>
      <translation>Los ángulos y las razones indicados son el punto de partida.</translation>
    </message>
    <message>
      <source>The angles have no effect without RATIO_MINOR or, in 3D, RATIO_VERTICAL.</source>
      <translation>Los ángulos no tienen efecto sin RATIO_MINOR o, en 3D, RATIO_VERTICAL.</translation>
    </message>
    <message>
      <source>ANISOTROPY is one setting for all categories. Give a category its own angles and ratios instead.</source>
      <translation>ANISOTROPY es un único ajuste para todas las categorías. En su lugar, asigne a la categoría sus propios ángulos y razones.</translation>
    </message>
    <message>
      <source>LOCAL_START has no effect unless ANISOTROPY is local.</source>
      <translation>LOCAL_START solo tiene efecto si ANISOTROPY es local.</translation>
    </message>
    <message>
      <source>ANISOTROPY_POINTS needs ANISOTROPY=local or auto.</source>
      <translation>ANISOTROPY_POINTS necesita ANISOTROPY=local o auto.</translation>
    </message>
    <message>
      <source>VARIOGRAM brings its own anisotropy. Clear it, or set ANISOTROPY=fixed.</source>
      <translation>VARIOGRAM trae su propia anisotropía. Quítelo o use ANISOTROPY=fixed.</translation>
    </message>
    <message>
      <source>KEEP_PROPORTIONS needs three holes or more, and has no effect.</source>
      <translation>KEEP_PROPORTIONS necesita tres sondajes o más, y no tiene efecto.</translation>
    </message>
    <message>
      <source>There are too few holes or samples to infer an overall anisotropy.</source>
      <translation>Hay muy pocos sondajes o muestras para inferir una anisotropía general.</translation>
    </message>
    <message>
      <source>'{name}' has shrunk: among the samples it takes {modelled:.1%} of the model, and {nearest:.1%} of a nearest-neighbour model, so it is probably too small there. KEEP_PROPORTIONS gives each domain its logged share.</source>
      <translation>'{name}' se ha encogido: entre las muestras ocupa el {modelled:.1%} del modelo y el {nearest:.1%} de un modelo del vecino más cercano, así que allí probablemente es demasiado pequeño. KEEP_PROPORTIONS da a cada dominio su proporción registrada.</translation>
    </message>
    <message>
      <source>The model cannot be saved, as it uses the class {name}, and a saved model holds no code. Use one of the plugin's own.</source>
      <translation>El modelo no se puede guardar, porque usa la clase {name} y un modelo guardado no contiene código. Use una de las del complemento.</translation>
    </message>
    <message>
      <source>Depths count from a surface through {count:,} collars. The angles and ratios below hold with that surface made level.</source>
      <translation>Las profundidades se miden desde una superficie que pasa por {count:,} collares. Los ángulos y razones siguientes valen con esa superficie nivelada.</translation>
    </message>
    <message>
      <source>{count:,} line(s) or pick(s) of the faults are far from every sample, and are left out. If that is wrong, check their CRS.</source>
      <translation>{count:,} línea(s) o punto(s) de las fallas están lejos de todas las muestras, y se excluyen. Si no debería ser así, revise su SRC.</translation>
    </message>
    <message>
      <source>A line of FAULTS has no length, and is skipped.</source>
      <translation>Una línea de FAULTS no tiene longitud, y se omite.</translation>
    </message>
    <message>
      <source>The fault '{name}' has no dip direction across its line, so it dips to the right of the line as that was drawn. Give it a dip_direction.</source>
      <translation>La falla '{name}' no tiene una dirección de buzamiento transversal a su línea, así que buza hacia la derecha del sentido en que se dibujó. Dele un dip_direction.</translation>
    </message>
    <message>
      <source>The fault '{name}' has one pick, which does not fix it. Add picks or its trace under the same name, or give its dip and dip_direction.</source>
      <translation>La falla '{name}' tiene un solo punto, que no basta para fijarla. Añada puntos o su traza con el mismo nombre, o indique dip y dip_direction.</translation>
    </message>
    <message>
      <source>The beds are unfolded along a surface through {name}, picked in {count:,} holes. The angles and ratios below are those of the unfolded beds.</source>
      <translation>Los estratos se despliegan según una superficie que pasa por {name}, identificada en {count:,} sondajes. Los ángulos y las razones siguientes son los de los estratos desplegados.</translation>
    </message>
    <message>
      <source>a group of categories</source>
      <translation>un grupo de categorías</translation>
    </message>
    <message>
      <source>In CSV, text that starts like a formula gets a leading apostrophe.</source>
      <translation>En CSV, al texto que empieza como una fórmula se le antepone un apóstrofo.</translation>
    </message>
    <message>
      <source>GROUPS needs the fields code and group, but has: {fields}. Rename them.</source>
      <translation>GROUPS necesita los campos code y group, pero tiene: {fields}. Cámbieles el nombre.</translation>
    </message>
    <message>
      <source>No row of GROUPS has a group, so every code stays as it is.</source>
      <translation>Ninguna fila de GROUPS tiene grupo, por lo que todos los códigos quedan como están.</translation>
    </message>
    <message>
      <source>COLOURS needs a field of categories, and one called colour or three called red, green and blue. It has: {fields}. Rename them.</source>
      <translation>COLOURS necesita un campo de categorías y otro llamado colour, o tres llamados red, green y blue. Tiene: {fields}. Cámbieles el nombre.</translation>
    </message>
    <message>
      <source>In COLOURS, '{name}' has the colour '{value}'. Write it as #e8b04a, or as 232,176,74.</source>
      <translation>En COLOURS, '{name}' tiene el color '{value}'. Escríbalo como #e8b04a o como 232,176,74.</translation>
    </message>
    <message>
      <source>{parameter} names the field '{name}', which the table lacks. Use one of: {columns}.</source>
      <translation>{parameter} nombra el campo '{name}', que no está en la tabla. Use uno de estos: {columns}.</translation>
    </message>
    <message>
      <source>Several fields could be meant: {columns}. Set {parameter} to one.</source>
      <translation>Hay varios campos posibles: {columns}. Indique uno en {parameter}.</translation>
    </message>
    <message>
      <source>{parameter} is '{name}'.</source>
      <translation>{parameter} es '{name}'.</translation>
    </message>
    <message>
      <source>CATEGORY_FIELD is '{name}', which holds hole names or positions. Pick the field of rock types or other categories, among: {columns}.</source>
      <translation>CATEGORY_FIELD es '{name}', que contiene nombres de sondeos o posiciones. Elija el campo de litologías u otras categorías entre: {columns}.</translation>
    </message>
    <message>
      <source>{name} has no geometry, and no usual coordinate names among its fields: {fields}. {remedy}</source>
      <translation>{name} no tiene geometría ni nombres habituales de coordenadas entre sus campos: {fields}. {remedy}</translation>
    </message>
    <message>
      <source>Call them x, y and z.</source>
      <translation>Llámelos x, y, z.</translation>
    </message>
    <message>
      <source>Set {x} and {y}.</source>
      <translation>Defina {x} y {y}.</translation>
    </message>
    <message>
      <source>Coordinates of {name} come from the fields {fields}.</source>
      <translation>Las coordenadas de {name} provienen de los campos {fields}.</translation>
    </message>
    <message>
      <source>{name} has no elevations. Use points with Z, or set Z_FIELD.</source>
      <translation>{name} no tiene cotas. Use puntos con Z o defina Z_FIELD.</translation>
    </message>
    <message>
      <source>geometry</source>
      <translation>geometría</translation>
    </message>
    <message>
      <source>The points of {name} have no Z, or a Z of 0, so their elevations come from the field '{column}'.</source>
      <translation>Los puntos de {name} no tienen Z, o su Z es 0, por lo que sus cotas provienen del campo '{column}'.</translation>
    </message>
    <message>
      <source>Skipped {count:,} row(s) of {name} with an empty geometry or coordinate.</source>
      <translation>Se omitieron {count:,} fila(s) de {name} con una geometría o coordenada vacía.</translation>
    </message>
    <message>
      <source>Coordinates cannot be transformed from {start} to {end}. Check the CRS of each input.</source>
      <translation>No se pueden transformar las coordenadas de {start} a {end}. Revise el SRC de cada entrada.</translation>
    </message>
    <message>
      <source>{count:,} unlogged interval(s) are taken as '{name}'.</source>
      <translation>{count:,} intervalo(s) sin registro se toman como '{name}'.</translation>
    </message>
    <message>
      <source>The log has {count:,} codes. A model takes at most {most}, and is clearer with a dozen. Save the output CODES, fill in its column 'group', and give it back as GROUPS.</source>
      <translation>El registro tiene {count:,} códigos. Un modelo admite como máximo {most}, y es más claro con una docena. Guarde la salida CODES, complete su columna 'group' y vuelva a usarla como GROUPS.</translation>
    </message>
    <message>
      <source>{count:,} negative value(s), such as {value:g}, go to the lowest class. If they mean 'not assayed', add them to IGNORE.</source>
      <translation>{count:,} valor(es) negativo(s), como {value:g}, van a la clase más baja. Si significan 'sin analizar', agréguelos a IGNORE.</translation>
    </message>
    <message>
      <source>{name} has no points. Check the layer, its selection and its filter.</source>
      <translation>{name} no tiene puntos. Revise la capa, su selección y su filtro.</translation>
    </message>
    <message>
      <source>{count:,} collar(s) have no coordinates: {holes}.</source>
      <translation>{count:,} collar(es) no tienen coordenadas: {holes}.</translation>
    </message>
    <message>
      <source>COLLARS has no elevations. Use points with Z, set Z_FIELD, or give TOPOGRAPHY.</source>
      <translation>COLLARS no tiene cotas. Use puntos con Z, defina Z_FIELD o indique TOPOGRAPHY.</translation>
    </message>
    <message>
      <source>Every collar has an elevation of 0, so the ground is taken as flat. For true elevations, set Z_FIELD or give TOPOGRAPHY.</source>
      <translation>Todos los collares tienen cota 0, por lo que el terreno se toma como plano. Para usar las cotas reales, defina Z_FIELD o indique TOPOGRAPHY.</translation>
    </message>
    <message>
      <source>{count:,} collar(s) take their elevation from TOPOGRAPHY: {holes}.</source>
      <translation>{count:,} collar(es) toman su cota de TOPOGRAPHY: {holes}.</translation>
    </message>
    <message>
      <source>{count:,} collar(s) have no elevation, and are left out: {holes}. Fill it in, or give a TOPOGRAPHY that covers them.</source>
      <translation>{count:,} collar(es) no tienen cota y se excluyen: {holes}. Complétela o indique en TOPOGRAPHY una topografía que los cubra.</translation>
    </message>
    <message>
      <source>'{low}' lies about a hole's length below '{high}', so it is taken as the end of the hole, and '{high}' as the collar. If that is wrong, set Z_FIELD.</source>
      <translation>'{low}' está por debajo de '{high}' en aproximadamente la longitud de un sondaje, por lo que se toma como el fondo del sondaje, y '{high}' como el collar. Si no es así, defina Z_FIELD.</translation>
    </message>
    <message>
      <source>The elevations of the collars come from '{name}'.</source>
      <translation>Las cotas de los collares provienen de '{name}'.</translation>
    </message>
    <message>
      <source>The field '{name}' has other elevations, typically {gap:+.4g} from those used. To use it instead, set Z_FIELD.</source>
      <translation>El campo '{name}' tiene otras cotas, que suelen diferir en {gap:+.4g} de las usadas. Para usarlo en su lugar, defina Z_FIELD.</translation>
    </message>
    <message>
      <source>{count:,} collar(s) without an elevation take it from the field '{name}'.</source>
      <translation>{count:,} collar(es) sin cota la toman del campo '{name}'.</translation>
    </message>
    <message>
      <source>The limits of the intervals are taken as elevations, not depths. If that is wrong, set DEPTHS_AS.</source>
      <translation>Los límites de los intervalos se toman como cotas, no como profundidades. Si no es así, defina DEPTHS_AS.</translation>
    </message>
    <message>
      <source>Depths</source>
      <translation>Las profundidades</translation>
    </message>
    <message>
      <source>The elevations are in {elevation}, but the depths state no unit and are taken to be in {unit}. If that is wrong, set DEPTH_UNIT.</source>
      <translation>Las cotas están en {elevation}, pero las profundidades no declaran unidad y se supone que están en {unit}. Si no es así, defina DEPTH_UNIT.</translation>
    </message>
    <message>
      <source>The depths of the intervals are all negative, and their sign is dropped.</source>
      <translation>Todas las profundidades de los intervalos son negativas, y se les quita el signo.</translation>
    </message>
    <message>
      <source>In {count:,} hole(s), an interval without a top starts where the one above ends, or at the collar, and one without a base ends where the next starts: {holes}.</source>
      <translation>En {count:,} sondaje(s), un intervalo sin techo empieza donde termina el de arriba, o en el collar, y uno sin base termina donde empieza el siguiente: {holes}.</translation>
    </message>
    <message>
      <source>In {count:,} hole(s) the last unit has no base, so it is sampled only just below its top: {holes}. To sample it all, add total_depth to the collars.</source>
      <translation>En {count:,} sondaje(s) la última unidad no tiene base, por lo que solo se muestrea justo debajo de su techo: {holes}. Para muestrearla completa, agregue total_depth a los collares.</translation>
    </message>
    <message>
      <source>The one depth of each interval is taken as its top. If it is the base, set TO_FIELD.</source>
      <translation>La única profundidad de cada intervalo se toma como su techo. Si es la base, defina TO_FIELD.</translation>
    </message>
    <message>
      <source>The one depth of each interval is taken as its base. If it is the top, set FROM_FIELD.</source>
      <translation>La única profundidad de cada intervalo se toma como su base. Si es el techo, defina FROM_FIELD.</translation>
    </message>
    <message>
      <source>The limits fall down the rows of the log, and are taken as depths that are listed from the bottom up. If they are elevations, set DEPTHS_AS.</source>
      <translation>Los límites disminuyen de una fila a otra del registro, y se toman como profundidades listadas de abajo hacia arriba. Si son cotas, defina DEPTHS_AS.</translation>
    </message>
    <message>
      <source>'{name}' has a different number in each row of {table}, so it counts rows and does not name holes. Set HOLE_FIELD, and {parameter} to one of: {fields}.</source>
      <translation>'{name}' tiene un número distinto en cada fila de {table}, por lo que numera filas y no nombra sondajes. Defina HOLE_FIELD, e indique en {parameter} uno de estos: {fields}.</translation>
    </message>
    <message>
      <source>The depths of INTERVALS state no unit, and {fields} state several. Convert them to one, or set DEPTH_UNIT.</source>
      <translation>Las profundidades de INTERVALS no declaran unidad, y {fields} declaran varias. Conviértalos a una sola o defina DEPTH_UNIT.</translation>
    </message>
    <message>
      <source>The depths of INTERVALS state no unit, and are taken to be in {unit}, as '{name}' is. If that is wrong, set DEPTH_UNIT.</source>
      <translation>Las profundidades de INTERVALS no declaran unidad, y se supone que están en {unit}, como '{name}'. Si no es así, defina DEPTH_UNIT.</translation>
    </message>
    <message>
      <source>The limits of the intervals are taken as depths below sea level.</source>
      <translation>Los límites de los intervalos se toman como profundidades bajo el nivel del mar.</translation>
    </message>
    <message>
      <source>{count:,} interval(s) without a hole name continue the hole above them.</source>
      <translation>{count:,} intervalo(s) sin nombre de sondaje continúan el sondaje de la fila anterior.</translation>
    </message>
    <message>
      <source>INTERVALS has no rows. Check the table, its selection and its filter.</source>
      <translation>INTERVALS no tiene filas. Revise la tabla, su selección y su filtro.</translation>
    </message>
    <message>
      <source>No interval can be used. The commonest reason: {reason} Check that the tables and fields are the right ones.</source>
      <translation>No se puede usar ningún intervalo. El motivo más frecuente: {reason} Compruebe que las tablas y los campos sean los correctos.</translation>
    </message>
    <message>
      <source>The collar table has several direction fields, so only the surveys are used.</source>
      <translation>La tabla de collares tiene varios campos de dirección, por lo que solo se usan las mediciones de desviación.</translation>
    </message>
    <message>
      <source>The collar table's direction is used where a hole has no survey at depth 0.</source>
      <translation>Se usa la dirección de la tabla de collares cuando un sondaje no tiene medición de desviación a profundidad 0.</translation>
    </message>
    <message>
      <source>'{name}' is in gon, and is converted to degrees.</source>
      <translation>'{name}' está en gon (grados centesimales) y se convierte a grados sexagesimales.</translation>
    </message>
    <message>
      <source>The azimuths are named as magnetic, and are not corrected. Add the declination first.</source>
      <translation>Por su nombre, los azimuts son magnéticos, y no se corrigen. Súmeles primero la declinación.</translation>
    </message>
    <message>
      <source>INTERVALS is read as a row a hole, with a column for each of these units: {names}. If that is wrong, set TOP_FIELDS.</source>
      <translation>INTERVALS se lee como una fila por sondaje, con una columna para cada una de estas unidades: {names}. Si no es así, defina TOP_FIELDS.</translation>
    </message>
    <message>
      <source>The columns of tops are in different units. Convert them to one.</source>
      <translation>Las columnas de techos están en distintas unidades de medida. Conviértalas a una sola.</translation>
    </message>
    <message>
      <source>{count:,} top(s) of 0 below a deeper one are taken as absent units.</source>
      <translation>{count:,} techo(s) con valor 0 debajo de otro más profundo se toman como unidades ausentes.</translation>
    </message>
    <message>
      <source>In DXF, the layer of '{name}' is '{layer}'.</source>
      <translation>En DXF, la capa de '{name}' es '{layer}'.</translation>
    </message>
    <message>
      <source>TOPOGRAPHY cannot be read: {error} Give a GeoTIFF of elevations.</source>
      <translation>No se puede leer TOPOGRAPHY: {error} Indique un GeoTIFF de cotas.</translation>
    </message>
    <message>
      <source>TOPOGRAPHY has {count:,} cell(s) of {value:g} or the like, first at ({x:.10g}, {y:.10g}). They are taken as voids; if they are real heights, set NULLS=none.</source>
      <translation>TOPOGRAPHY tiene {count:,} celda(s) con {value:g} o un valor similar, la primera en ({x:.10g}, {y:.10g}). Se toman como vacíos; si son cotas reales, use NULLS=none.</translation>
    </message>
    <message>
      <source>No installed font has these characters of the figure: {characters}. Install one for their script, or save FIGURE as SVG.</source>
      <translation>Ninguna fuente instalada tiene estos caracteres de la figura: {characters}. Instale una para su escritura, o guarde FIGURE como SVG.</translation>
    </message>
    <message>
      <source>FIGURE holds the first section. The others are beside it: {names}.</source>
      <translation>FIGURE contiene la primera sección. Las demás están a su lado: {names}.</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Leyenda</translation>
    </message>
    <message>
      <source>Scale 1:{scale}</source>
      <translation>Escala 1:{scale}</translation>
    </message>
    <message>
      <source>(1 in = {feet} ft)</source>
      <translation>(1 pulg. = {feet} pies)</translation>
    </message>
    <message>
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <source>Contact</source>
      <translation>Contacto</translation>
    </message>
    <message>
      <source>Faded: far from any sample</source>
      <translation>Atenuado: lejos de toda muestra</translation>
    </message>
    <message>
      <source>Sample</source>
      <translation>Muestra</translation>
    </message>
    <message>
      <source>Interpreted point</source>
      <translation>Punto interpretado</translation>
    </message>
    <message>
      <source>Hole, with its log</source>
      <translation>Sondeo, con su registro</translation>
    </message>
    <message>
      <source>N,NNE,NE,ENE,E,ESE,SE,SSE,S,SSW,SW,WSW,W,WNW,NW,NNW</source>
      <translation>N,NNE,NE,ENE,E,ESE,SE,SSE,S,SSO,SO,OSO,O,ONO,NO,NNO</translation>
    </message>
    <message>
      <source>Section {name}</source>
      <translation>Sección {name}</translation>
    </message>
    <message>
      <source>Modelled from {count:,} samples.</source>
      <translation>Modelado a partir de {count:,} muestras.</translation>
    </message>
    <message>
      <source>Dots are where holes pass through this map.</source>
      <translation>Los puntos indican dónde atraviesan los sondeos este mapa.</translation>
    </message>
    <message>
      <source>Geological map</source>
      <translation>Mapa geológico</translation>
    </message>
    <message>
      <source>East ({unit})</source>
      <translation>Este ({unit})</translation>
    </message>
    <message>
      <source>North ({unit})</source>
      <translation>Norte ({unit})</translation>
    </message>
    <message>
      <source>At a SCALE of 1:{given:g} the figure does not fit on the paper. Use {fitting:.0f}, a larger PAPER, or leave SCALE unset.</source>
      <translation>Con SCALE 1:{given:g} la figura no cabe en el papel. Use {fitting:.0f}, un PAPER mayor, o deje SCALE sin definir.</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <source>No vertical exaggeration</source>
      <translation>Sin exageración vertical</translation>
    </message>
    <message>
      <source>Vertical exaggeration × {times}</source>
      <translation>Exageración vertical × {times}</translation>
    </message>
    <message>
      <source>Looking {direction}. Data within {width} {unit} of the line is projected onto it.</source>
      <translation>Vista hacia el {direction}. Se proyectan los datos a menos de {width} {unit} de la línea.</translation>
    </message>
    <message>
      <source>Holes: name (distance and side off the line), and end depth, in {unit}.</source>
      <translation>Sondeos: nombre (distancia y lado respecto a la línea) y profundidad final, en {unit}.</translation>
    </message>
    <message>
      <source>Elevation ({unit})</source>
      <translation>Cota ({unit})</translation>
    </message>
    <message>
      <source>Distance ({unit})</source>
      <translation>Distancia ({unit})</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Este</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Norte</translation>
    </message>
    <message>
      <source>Another section crosses</source>
      <translation>Cruce con otra sección</translation>
    </message>
    <message>
      <source>Bend, with the new azimuth</source>
      <translation>Quiebre, con el nuevo acimut</translation>
    </message>
    <message>
      <source>Apparent dip</source>
      <translation>Buzamiento aparente</translation>
    </message>
    <message>
      <source>Fault</source>
      <translation>Falla</translation>
    </message>
    <message>
      <source>Fault with no offset found</source>
      <translation>Falla sin desplazamiento detectado</translation>
    </message>
    <message>
      <source>The input is in degrees, so it is modelled in {crs}. Distances are in metres.</source>
      <translation>La entrada está en grados, por lo que se modela en {crs}. Las distancias están en metros.</translation>
    </message>
    <message>
      <source>Azimuths count clockwise from the y axis, as there is no CRS to place north.</source>
      <translation>Los azimuts se miden en sentido horario desde el eje y, ya que no hay SRC que ubique el norte.</translation>
    </message>
    <message>
      <source>Azimuths count clockwise from true north, which is {angle:.1f}° from grid north.</source>
      <translation>Los azimuts se miden en sentido horario desde el norte verdadero, que está a {angle:.1f}° del norte de cuadrícula.</translation>
    </message>
    <message>
      <source>Azimuths count clockwise from grid north. True north is {angle:.1f}° from it here.</source>
      <translation>Los azimuts se miden en sentido horario desde el norte de cuadrícula. Aquí el norte verdadero está a {angle:.1f}° de él.</translation>
    </message>
    <message>
      <source>The axes of {crs} do not point east and north. Azimuths in tables still count from north: if yours count from south, add 180. Those of anisotropy count from the y axis.</source>
      <translation>Los ejes de {crs} no apuntan al este y al norte. Los azimuts de las tablas se siguen midiendo desde el norte: si los suyos se miden desde el sur, súmeles 180. Los de la anisotropía se miden desde el eje y.</translation>
    </message>
    <message>
      <source>The coordinates of {name} lie far outside the region of {crs}. Check that this is their CRS, and that x and y are not swapped or in another unit.</source>
      <translation>Las coordenadas de {name} están muy lejos de la región de {crs}. Compruebe que ese sea su SRC, y que x e y no estén intercambiadas ni en otra unidad.</translation>
    </message>
    <message>
      <source>In this Mercator projection, areas, volumes and tonnes here come out {factor:.2f} times too large. Reproject to a local CRS such as UTM.</source>
      <translation>En esta proyección de Mercator, las áreas, los volúmenes y los tonelajes resultan aquí {factor:.2f} veces los reales. Reproyecte a un SRC local, como UTM.</translation>
    </message>
    <message>
      <source>{name} has longitudes and latitudes but no CRS, so they are taken as WGS 84. For another datum, set CRS.</source>
      <translation>{name} tiene longitudes y latitudes, pero no SRC, por lo que se toman como WGS 84. Para otro datum, defina CRS.</translation>
    </message>
    <message>
      <source>{name} has no field with a usual name for {parameter}. Set it to one of: {fields}.</source>
      <translation>{name} no tiene ningún campo con un nombre habitual para {parameter}. Indique uno de estos: {fields}.</translation>
    </message>
    <message>
      <source>In {name}, '{column}' has a placeholder such as {value} in {count:,} row(s), which is taken as empty: {where}. If it is a real value, set NULLS=none.</source>
      <translation>En {name}, '{column}' tiene un marcador como {value} en {count:,} fila(s), que se toma como vacío: {where}. Si es un valor real, use NULLS=none.</translation>
    </message>
    <message>
      <source>The raster cannot be read: {error} Give a GeoTIFF of distances.</source>
      <translation>No se puede leer el ráster: {error} Indique un GeoTIFF de distancias.</translation>
    </message>
    <message>
      <source>The raster has no cell with a value in every band. Check its source.</source>
      <translation>El ráster no tiene ninguna celda con valor en todas las bandas. Revise su origen.</translation>
    </message>
    <message>
      <source>This raster holds category codes. Give the distance raster instead.</source>
      <translation>Este ráster contiene códigos de categoría. Indique en su lugar el ráster de distancias.</translation>
    </message>
    <message>
      <source>A newer release made this raster (format {version}). Update the plugin.</source>
      <translation>Este ráster se creó con una versión más reciente (formato {version}). Actualice el complemento.</translation>
    </message>
    <message>
      <source>The bands of this raster are slices of a voxel model, not categories. Give the distance raster of a map or section.</source>
      <translation>Las bandas de este ráster son cortes de un modelo de vóxeles, no categorías. Indique el ráster de distancias de un mapa o una sección.</translation>
    </message>
    <message>
      <source>The raster is rotated. Warp it to north up first.</source>
      <translation>El ráster está rotado. Reproyéctelo primero con el norte hacia arriba.</translation>
    </message>
    <message>
      <source>Bands without a description are named by their number.</source>
      <translation>Las bandas sin descripción se nombran por su número.</translation>
    </message>
    <message>
      <source>Several bands have the same description: {names}. Give each category one band.</source>
      <translation>Varias bandas tienen la misma descripción: {names}. Asigne una sola banda a cada categoría.</translation>
    </message>
    <message>
      <source>Close other programs, or open the model on a larger computer.</source>
      <translation>Cierre otros programas, o abra el modelo en un equipo con más memoria.</translation>
    </message>
    <message>
      <source>{name} is damaged, or is not a saved model. Restore it from a copy, or fit the samples again.</source>
      <translation>{name} está dañado o no es un modelo guardado. Restáurelo desde una copia, o vuelva a ajustar las muestras.</translation>
    </message>
    <message>
      <source>{name} unpacks to {size:,.1f} GB, more than a saved model may. Fit fewer samples, or work from the samples without saving.</source>
      <translation>{name} ocupa {size:,.1f} GB al descomprimirse, más de lo permitido a un modelo guardado. Ajuste menos muestras, o trabaje con las muestras sin guardar.</translation>
    </message>
    <message>
      <source>A newer release made {name} (format {version}). Update the plugin.</source>
      <translation>{name} se creó con una versión más reciente (formato {version}). Actualice el complemento.</translation>
    </message>
    <message>
      <source>Row {row:,} of the field '{column}' is infinite. Correct it, or leave it empty.</source>
      <translation>La fila {row:,} del campo '{column}' tiene un valor infinito. Corríjalo o déjelo vacío.</translation>
    </message>
    <message>
      <source>Row {row:,} of the field '{column}' holds '{value}', whose separator could mark decimals or thousands. Set DECIMAL, or save the numbers without thousands separators and with a decimal point.</source>
      <translation>La fila {row:,} del campo '{column}' contiene '{value}', cuyo separador podría ser decimal o de miles. Defina DECIMAL, o guarde los números sin separador de miles y con punto decimal.</translation>
    </message>
    <message>
      <source>Row {row:,} of the field '{column}' holds '{value}', which is not a number. Correct it, or leave it empty.</source>
      <translation>La fila {row:,} del campo '{column}' contiene '{value}', que no es un número. Corríjalo o déjelo vacío.</translation>
    </message>
    <message>
      <source>Block model</source>
      <translation>Modelo de bloques</translation>
    </message>
    <message>
      <source>Holes</source>
      <translation>Sondeos</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Ajustes</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>Incertidumbre</translation>
    </message>
    <message>
      <source>Area ({unit})</source>
      <translation>Área ({unit})</translation>
    </message>
    <message>
      <source>Volume ({unit})</source>
      <translation>Volumen ({unit})</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>Áreas</translation>
    </message>
    <message>
      <source>Volumes</source>
      <translation>Volúmenes</translation>
    </message>
    <message>
      <source>From {count:,} realizations, in {unit}. P10 is the low case: one realization in ten is smaller. Petroleum reporting calls that P90. Inner and outer are the extremes of the band, and best is the model itself.</source>
      <translation>A partir de {count:,} realizaciones, en {unit}. P10 es el caso bajo: una de cada diez realizaciones es menor. En los informes petroleros se le llama P90. Interior y exterior son los extremos de la banda, y mejor estimación es el propio modelo.</translation>
    </message>
    <message>
      <source>Category</source>
      <translation>Categoría</translation>
    </message>
    <message>
      <source>Inner</source>
      <translation>Interior</translation>
    </message>
    <message>
      <source>Best</source>
      <translation>Mejor estimación</translation>
    </message>
    <message>
      <source>Outer</source>
      <translation>Exterior</translation>
    </message>
    <message>
      <source>{name}: the realizations, with P10, P50 and P90 dashed and the model in red.</source>
      <translation>{name}: las realizaciones, con P10, P50 y P90 en línea discontinua y el modelo en rojo.</translation>
    </message>
    <message>
      <source>Realizations</source>
      <translation>Realizaciones</translation>
    </message>
    <message>
      <source>The band</source>
      <translation>La banda</translation>
    </message>
    <message>
      <source>C is {band:.4g} {unit}. With {units:,} holes or clusters left out in turn, {missed} of their samples fall beyond the band on the wrong side.</source>
      <translation>C es {band:.4g} {unit}. Al excluir por turnos {units:,} sondeos o grupos, el {missed} de sus muestras cae más allá de la banda, del lado equivocado.</translation>
    </message>
    <message>
      <source>Half width of the band, C ({unit})</source>
      <translation>Semiancho de la banda, C ({unit})</translation>
    </message>
    <message>
      <source>Samples missed (%)</source>
      <translation>Muestras falladas (%)</translation>
    </message>
    <message>
      <source>Probabilities</source>
      <translation>Probabilidades</translation>
    </message>
    <message>
      <source>On the left-out samples the Brier score is {brier:.3f}; 0 is perfect.</source>
      <translation>En las muestras excluidas, la puntuación de Brier es {brier:.3f}; 0 es perfecta.</translation>
    </message>
    <message>
      <source>Probability given (%)</source>
      <translation>Probabilidad asignada (%)</translation>
    </message>
    <message>
      <source>How often it was there (%)</source>
      <translation>Frecuencia observada (%)</translation>
    </message>
    <message>
      <source>These figures cover doubt about where boundaries lie between the samples. They do not cover logging errors, bodies that no sample found, or the choice of extent.</source>
      <translation>Estas cifras cubren la duda sobre la posición de los límites entre las muestras. No cubren los errores de registro, los cuerpos que ninguna muestra encontró ni la elección de la extensión.</translation>
    </message>
    <message>
      <source>'{name}' has ballooned: it takes {modelled:.1%} of the model, and {nearest:.1%} of a nearest-neighbour model. Limit it with MAX_DISTANCE, a mask or control points.</source>
      <translation>'{name}' se ha inflado: ocupa el {modelled:.1%} del modelo y el {nearest:.1%} de un modelo del vecino más cercano. Limítelo con MAX_DISTANCE, una máscara o puntos de control.</translation>
    </message>
    <message>
      <source>Validation</source>
      <translation>Validación</translation>
    </message>
    <message>
      <source>{accuracy} of {count:,} points were predicted right. Taking the category of the nearest sample gets {nearest}, and always guessing the commonest {commonest}.</source>
      <translation>Se predijo correctamente el {accuracy} de {count:,} puntos. Con la categoría de la muestra más cercana se obtiene {nearest}, y eligiendo siempre la más frecuente, {commonest}.</translation>
    </message>
    <message>
      <source>Scores by category</source>
      <translation>Puntuaciones por categoría</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <source>Found (recall)</source>
      <translation>Encontrados (sensibilidad)</translation>
    </message>
    <message>
      <source>Right when predicted (precision)</source>
      <translation>Aciertos al predecirla (precisión)</translation>
    </message>
    <message>
      <source>Overlap (IoU)</source>
      <translation>Superposición (IoU)</translation>
    </message>
    <message>
      <source>Found by nearest neighbour</source>
      <translation>Encontrados por el vecino más cercano</translation>
    </message>
    <message>
      <source>Confusion matrix</source>
      <translation>Matriz de confusión</translation>
    </message>
    <message>
      <source>A row for each logged category, and a column for each predicted one.</source>
      <translation>Una fila por cada categoría registrada y una columna por cada categoría predicha.</translation>
    </message>
    <message>
      <source>Margins</source>
      <translation>Márgenes</translation>
    </message>
    <message>
      <source>How far each point lies inside its own domain (blue) or outside it (red), when the model has not seen it. Errors far from zero deserve a look at the log.</source>
      <translation>Cuán adentro (azul) o afuera (rojo) de su propio dominio queda cada punto cuando el modelo no lo ha visto. Los errores lejos de cero ameritan revisar el registro geológico.</translation>
    </message>
    <message>
      <source>Distance inside its own domain ({unit})</source>
      <translation>Distancia dentro de su propio dominio ({unit})</translation>
    </message>
    <message>
      <source>Proportions and shapes</source>
      <translation>Proporciones y formas</translation>
    </message>
    <message>
      <source>Over the samples' extent with a margin. The shape measure is a body's surface over that of a ball of equal size: near 1 means blobs.</source>
      <translation>Sobre la extensión de las muestras más un margen. El índice de forma es la superficie de un cuerpo dividida por la de una esfera de igual tamaño: cerca de 1 indica masas redondeadas.</translation>
    </message>
    <message>
      <source>Modelled</source>
      <translation>Modelado</translation>
    </message>
    <message>
      <source>Nearest neighbour</source>
      <translation>Vecino más cercano</translation>
    </message>
    <message>
      <source>Bodies</source>
      <translation>Cuerpos</translation>
    </message>
    <message>
      <source>Shape measure</source>
      <translation>Índice de forma</translation>
    </message>
    <message>
      <source>Kernels compared</source>
      <translation>Comparación de núcleos</translation>
    </message>
    <message>
      <source>Each with its default range and the same anisotropy. Differences under about {error} may be chance.</source>
      <translation>Cada uno con su alcance predeterminado y la misma anisotropía. Las diferencias menores que aproximadamente {error} pueden deberse al azar.</translation>
    </message>
    <message>
      <source>Kernel</source>
      <translation>Núcleo</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>Correcto</translation>
    </message>
    <message>
      <source>Variograms</source>
      <translation>Variogramas</translation>
    </message>
    <message>
      <source>Dots are the experimental variogram, larger for more pairs. The line is the model, averaged over the same spread of directions. Each plot is headed by its azimuth and, in 3D, dip.</source>
      <translation>Los puntos son el variograma experimental, mayores cuantos más pares. La línea es el modelo, promediado en el mismo abanico de direcciones. Cada gráfico lleva su acimut y, en 3D, su inclinación.</translation>
    </message>
    <message>
      <source>Semivariance</source>
      <translation>Semivarianza</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>Estructura</translation>
    </message>
    <message>
      <source>Sill</source>
      <translation>Meseta</translation>
    </message>
    <message>
      <source>Range ({unit})</source>
      <translation>Alcance ({unit})</translation>
    </message>
    <message>
      <source>Trend of the long axis</source>
      <translation>Dirección del eje largo</translation>
    </message>
    <message>
      <source>Width over length</source>
      <translation>Anchura entre longitud</translation>
    </message>
    <message>
      <source>Nugget</source>
      <translation>Efecto pepita</translation>
    </message>
    <message>
      <source>Plunge of the long axis</source>
      <translation>Inmersión del eje largo</translation>
    </message>
    <message>
      <source>Roll about the long axis</source>
      <translation>Giro en torno al eje largo</translation>
    </message>
    <message>
      <source>Thickness over length</source>
      <translation>Espesor entre longitud</translation>
    </message>
    <message>
      <source>Elevations</source>
      <translation>Las cotas</translation>
    </message>
    <message>
      <source>{path} is a file, but this output is a folder. Name a folder.</source>
      <translation>{path} es un archivo, pero esta salida es una carpeta. Indique una carpeta.</translation>
    </message>
    <message>
      <source>{path} is a folder, but this output is a file. Name a file.</source>
      <translation>{path} es una carpeta, pero esta salida es un archivo. Indique un archivo.</translation>
    </message>
    <message>
      <source>Cannot write in {folder}: {reason}. Choose a folder that exists and that you may write to.</source>
      <translation>No se puede escribir en {folder}: {reason}. Elija una carpeta que exista y en la que tenga permiso de escritura.</translation>
    </message>
    <message>
      <source>{path} is open in another program, or is read-only ({reason}). Close it there, or give the output another name.</source>
      <translation>{path} está abierto en otro programa o es de solo lectura ({reason}). Ciérrelo allí o asigne otro nombre a la salida.</translation>
    </message>
    <message>
      <source>The outputs could not all be moved into place, nor these be put back as they were: {files}. Close the programs that hold them, and run again.</source>
      <translation>No se pudieron mover todas las salidas a su destino, ni restaurar estos archivos a como estaban: {files}. Cierre los programas que los tienen abiertos y vuelva a ejecutar.</translation>
    </message>
    <message>
      <source>{name} is an AGS file with the groups {groups}. Name the one to read, as in {name}|layername=GEOL.</source>
      <translation>{name} es un archivo AGS con los grupos {groups}. Indique cuál leer, como en {name}|layername=GEOL.</translation>
    </message>
    <message>
      <source>The group {group} of {name} is read.</source>
      <translation>Se lee el grupo {group} de {name}.</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} does not fit the headings of its AGS group. Correct it, or export the file again.</source>
      <translation>La línea {line:,} de {name} no concuerda con los encabezados de su grupo AGS. Corríjala o vuelva a exportar el archivo.</translation>
    </message>
    <message>
      <source>ENCODING '{encoding}' is not known. Use a name such as utf-8, windows-1252 or gbk.</source>
      <translation>No se reconoce ENCODING '{encoding}'. Use un nombre como utf-8, windows-1252 o gbk.</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} is not {encoding} text. Correct ENCODING, or save the file as UTF-8.</source>
      <translation>La línea {line:,} de {name} no es texto {encoding}. Corrija ENCODING o guarde el archivo como UTF-8.</translation>
    </message>
    <message>
      <source>{name} is not a text table. Save it as CSV or .xlsx.</source>
      <translation>{name} no es una tabla de texto. Guárdelo como CSV o .xlsx.</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} is not UTF-8, and its encoding cannot be told. Set ENCODING, such as windows-1252 or gbk, or save the file as UTF-8.</source>
      <translation>La línea {line:,} de {name} no es UTF-8 y no se puede determinar su codificación. Defina ENCODING, por ejemplo windows-1252 o gbk, o guarde el archivo como UTF-8.</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} is not UTF-8, and could be in several encodings: {readings}. Set ENCODING to the one that reads right, or save the file as UTF-8.</source>
      <translation>La línea {line:,} de {name} no es UTF-8 y podría estar en varias codificaciones: {readings}. Indique en ENCODING la que se lea correctamente o guarde el archivo como UTF-8.</translation>
    </message>
    <message>
      <source>{name} is not UTF-8, and is read as {encoding}, as in '{example}'. If that is wrong, set ENCODING.</source>
      <translation>{name} no es UTF-8 y se lee como {encoding}, como en '{example}'. Si no es correcto, defina ENCODING.</translation>
    </message>
    <message>
      <source>Save the table as a GeoPackage, or with fewer columns.</source>
      <translation>Guarde la tabla como GeoPackage o con menos columnas.</translation>
    </message>
    <message>
      <source>{name} has two columns called '{column}'. The second is read as '{renamed}'.</source>
      <translation>{name} tiene dos columnas llamadas '{column}'. La segunda se lee como '{renamed}'.</translation>
    </message>
    <message>
      <source>{name} has no header: line {line:,} holds numbers. Add a row of column names above it.</source>
      <translation>{name} no tiene encabezado: la línea {line:,} contiene números. Agregue encima una fila con los nombres de las columnas.</translation>
    </message>
    <message>
      <source>{name} is empty. Give a table with a header row.</source>
      <translation>{name} está vacío. Indique una tabla con fila de encabezado.</translation>
    </message>
    <message>
      <source>The header of {name} is on line {line:,}; what is above it is skipped.</source>
      <translation>El encabezado de {name} está en la línea {line:,}; se omite lo anterior.</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} is not a row of data, and is skipped: {text}</source>
      <translation>La línea {line:,} de {name} no es una fila de datos y se omite: {text}</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} has {count} values, and the header {expected}. Put quotes around values that hold the delimiter.</source>
      <translation>La línea {line:,} de {name} tiene {count} valores, y el encabezado, {expected}. Ponga entre comillas los valores que contengan el delimitador.</translation>
    </message>
    <message>
      <source>The point in numbers such as {value} is read as a decimal point. If it marks thousands, set DECIMAL=comma.</source>
      <translation>El punto en números como {value} se lee como punto decimal. Si separa miles, use DECIMAL=comma.</translation>
    </message>
    <message>
      <source>In the field '{column}', numbers such as {value} are read as negative.</source>
      <translation>En el campo '{column}', los números como {value} se leen como negativos.</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} opens a quote that is not closed. Remove or close it.</source>
      <translation>La línea {line:,} de {name} abre comillas que no se cierran. Quítelas o ciérrelas.</translation>
    </message>
    <message>
      <source>{name} is too large to unpack. Save the sheet as CSV.</source>
      <translation>{name} es demasiado grande para descomprimirlo. Guarde la hoja como CSV.</translation>
    </message>
    <message>
      <source>{name} has no sheet '{sheet}'. Use one of: {sheets}.</source>
      <translation>{name} no tiene la hoja '{sheet}'. Use una de estas: {sheets}.</translation>
    </message>
    <message>
      <source>{name} has several sheets, of which '{sheet}' is read. For another, add |layername= and its name to the path.</source>
      <translation>{name} tiene varias hojas, y se lee '{sheet}'. Para usar otra, agregue |layername= y su nombre a la ruta.</translation>
    </message>
    <message>
      <source>{name} cannot be read as an Excel workbook. Save it again as .xlsx, without a password, or as CSV.</source>
      <translation>No se puede leer {name} como libro de Excel. Vuelva a guardarlo como .xlsx, sin contraseña, o como CSV.</translation>
    </message>
    <message>
      <source>{parameter} is set, but the unit of x and y is not known, so there is nothing to convert to. Set CRS, or MAP_UNIT for a local grid.</source>
      <translation>Se definió {parameter}, pero no se conoce la unidad de x e y, por lo que no hay a qué convertir. Defina CRS, o MAP_UNIT para un sistema de coordenadas local.</translation>
    </message>
    <message>
      <source>Lengths are in {unit}.</source>
      <translation>Las longitudes están en {unit}.</translation>
    </message>
    <message>
      <source>The input has no CRS, so its coordinates are used as they are, and taken to be in {unit}. If they are not, set CRS, or MAP_UNIT for a local grid.</source>
      <translation>La entrada no tiene SRC, por lo que sus coordenadas se usan tal cual y se supone que están en {unit}. Si no es así, defina CRS, o MAP_UNIT para un sistema de coordenadas local.</translation>
    </message>
    <message>
      <source>{what} of {table} are in {unit}, and are converted to {map}.</source>
      <translation>{what} de {table} están en {unit} y se convierten a {map}.</translation>
    </message>
    <message>
      <source>In {table}, '{first}' says that x and y are in {unit}, but '{second}' says {other}. Set the CRS that they are really in, or correct the other.</source>
      <translation>En {table}, '{first}' indica que x e y están en {unit}, pero '{second}' indica {other}. Defina el CRS en que realmente están o corrija el otro.</translation>
    </message>
    <message>
      <source>The CRS of {name} is in degrees, but its coordinates are too large for longitude and latitude. Assign its real CRS, or check that X and Y are not swapped.</source>
      <translation>El SRC de {name} está en grados, pero sus coordenadas son demasiado grandes para ser longitud y latitud. Asigne su SRC real o compruebe que X e Y no estén intercambiadas.</translation>
    </message>
    <message>
      <source>The coordinates look like degrees, but have no CRS, so they are used as they are. Set CRS, for example to EPSG:4326.</source>
      <translation>Las coordenadas parecen grados, pero no tienen SRC, por lo que se usan tal cual. Defina CRS, por ejemplo como EPSG:4326.</translation>
    </message>
    <message>
      <source>The coordinates of {name} look like longitude and latitude, but their CRS is not in degrees. Set CRS, for example to EPSG:4326. For a local grid, clear it and set MAP_UNIT.</source>
      <translation>Las coordenadas de {name} parecen longitud y latitud, pero su SRC no está en grados. Defina CRS, por ejemplo como EPSG:4326. Para un sistema de coordenadas local, quítelo y defina MAP_UNIT.</translation>
    </message>
    <message>
      <source>VARIOGRAM cannot be read: {reason}. Check the path.</source>
      <translation>No se puede leer VARIOGRAM: {reason}. Revise la ruta.</translation>
    </message>
    <message>
      <source>{file} is not valid JSON at line {line}, column {column}: {reason}. Look there for a missing or extra comma, quote or bracket.</source>
      <translation>{file} no es JSON válido en la línea {line}, columna {column}: {reason}. Revise si allí falta o sobra una coma, una comilla, un corchete o una llave.</translation>
    </message>
    <message>
      <source>{file} is not JSON text. Save it as UTF-8.</source>
      <translation>{file} no es texto JSON. Guárdelo como UTF-8.</translation>
    </message>
    <message>
      <source>In the variogram, '{key}' is given twice in one place. Keep one.</source>
      <translation>En el variograma, '{key}' aparece dos veces en un mismo lugar. Deje solo una.</translation>
    </message>
    <message>
      <source>Faults</source>
      <translation>Fallas</translation>
    </message>
    <message>
      <source>Names of holes</source>
      <translation>Nombres de los sondeos</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Corte</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Ninguno</translation>
    </message>
    <message>
      <source>East to west</source>
      <translation>De este a oeste</translation>
    </message>
    <message>
      <source>North to south</source>
      <translation>De norte a sur</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Nivel</translation>
    </message>
    <message>
      <source>Facing this view</source>
      <translation>De frente a esta vista</translation>
    </message>
    <message>
      <source>Keep the other side</source>
      <translation>Conservar el otro lado</translation>
    </message>
    <message>
      <source>Vertical exaggeration</source>
      <translation>Exageración vertical</translation>
    </message>
    <message>
      <source>Drag to rotate, right-drag or Shift-drag to move, and scroll to zoom.</source>
      <translation>Arrastre para girar; con el botón derecho o Mayús, para desplazar; y use la rueda para acercar.</translation>
    </message>
    <message>
      <source>This browser cannot show 3D. Open the file in one that has WebGL 2.</source>
      <translation>Este navegador no puede mostrar 3D. Abra el archivo en uno que tenga WebGL 2.</translation>
    </message>
    <message>
      <source>There would be {count:,} slices, and a GeoTIFF holds {most:,}. Use larger cells.</source>
      <translation>Habría {count:,} cortes, y un GeoTIFF admite {most:,}. Use celdas más grandes.</translation>
    </message>
    <message>
      <source>The model is {dimensions}D.</source>
      <translation>El modelo es {dimensions}D.</translation>
    </message>
    <message>
      <source>{count:,} point(s) lie beyond MAX_DISTANCE and get no domain.</source>
      <translation>{count:,} punto(s) están más allá de MAX_DISTANCE y quedan sin dominio.</translation>
    </message>
    <message>
      <source>At a LEVEL other than 0 each domain is outlined on its own, so polygons may overlap or leave gaps.</source>
      <translation>Con un LEVEL distinto de 0, cada dominio se delimita por separado, por lo que los polígonos pueden superponerse o dejar huecos.</translation>
    </message>
    <message>
      <source>ANISOTROPY_POINTS needs the fields azimuth and ratio_min and, in 3D, may have dip, plunge and ratio_vert.</source>
      <translation>ANISOTROPY_POINTS necesita los campos azimuth y ratio_min y, en 3D, puede tener dip, plunge y ratio_vert.</translation>
    </message>
    <message>
      <source>COLOURS has no colour for: {names}. They get the usual ones.</source>
      <translation>COLOURS no tiene color para: {names}. Reciben los habituales.</translation>
    </message>
    <message>
      <source>{orientations:,} orientation(s), {tangents:,} tangent(s) and {contacts:,} contact point(s).</source>
      <translation>{orientations:,} orientación(es), {tangents:,} tangente(s) y {contacts:,} punto(s) de contacto.</translation>
    </message>
    <message>
      <source>Set STRIKE_FIELD or DIP_DIRECTION_FIELD, not both.</source>
      <translation>Defina STRIKE_FIELD o DIP_DIRECTION_FIELD, no ambos.</translation>
    </message>
    <message>
      <source>The dips of ORIENTATIONS must be from 0 to 90. Mark overturned beds with a polarity of -1.</source>
      <translation>Los manteos de ORIENTATIONS deben estar entre 0 y 90. Marque los estratos invertidos con una polaridad de -1.</translation>
    </message>
    <message>
      <source>TANGENTS must be lines, or points with the fields trend and, in 3D, plunge.</source>
      <translation>TANGENTS debe contener líneas, o puntos con los campos trend y, en 3D, plunge.</translation>
    </message>
    <message>
      <source>Skipped {count:,} row(s) of {name} without a direction.</source>
      <translation>Se omitieron {count:,} fila(s) de {name} sin dirección.</translation>
    </message>
    <message>
      <source>A polarity is '{value}'. Use 1 or upright, -1 or overturned, or leave it empty.</source>
      <translation>Una polaridad es '{value}'. Use 1 o upright, -1 u overturned, o déjela vacía.</translation>
    </message>
    <message>
      <source>CUTOFF_NAMES needs CUTOFFS. Give both, or neither.</source>
      <translation>CUTOFF_NAMES necesita CUTOFFS. Indique ambos o ninguno.</translation>
    </message>
    <message>
      <source>Write CUTOFFS with a decimal point, and semicolons between them: 0.3; 1.5.</source>
      <translation>Escriba CUTOFFS con punto decimal y con punto y coma entre los valores: 0.3; 1.5.</translation>
    </message>
    <message>
      <source>{name} holds polygons. Give points or lines.</source>
      <translation>{name} contiene polígonos. Indique puntos o líneas.</translation>
    </message>
    <message>
      <source>{name} has {count:,} piece(s). Fields in use: {fields}.</source>
      <translation>{name} tiene {count:,} pieza(s). Campos en uso: {fields}.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguno</translation>
    </message>
    <message>
      <source>{name} is empty. Check the layer, its selection and its filter.</source>
      <translation>{name} no tiene datos. Revise la capa, su selección y su filtro.</translation>
    </message>
    <message>
      <source>In FAULTS, a dip or a throw of 0, or a placeholder, means that it is not known.</source>
      <translation>En FAULTS, un buzamiento o un salto de 0, o un valor de relleno, significa que se desconoce.</translation>
    </message>
    <message>
      <source>A drawn shape is on no section. Set its 'section' to one of: {names}.</source>
      <translation>Una forma dibujada no está en ninguna sección. Ponga en su 'section' una de: {names}.</translation>
    </message>
    <message>
      <source>A fault pick in '{hole}' has no depth. Give it one, or remove the row.</source>
      <translation>Una intersección de falla en '{hole}' no tiene profundidad. Indíquela o elimine la fila.</translation>
    </message>
    <message>
      <source>A fault is picked at {depth:g} in '{hole}', but no hole of that name is logged at that depth. Correct it, or give the pick's x, y and z.</source>
      <translation>Hay una falla marcada a {depth:g} en '{hole}', pero ningún sondeo con ese nombre tiene registro a esa profundidad. Corríjalo, o indique x, y y z del punto.</translation>
    </message>
    <message>
      <source>INPUT is a map of polygons. For a 3D model, give a DEM as TOPOGRAPHY to drape it on.</source>
      <translation>INPUT es un mapa de polígonos. Para un modelo 3D, indique en TOPOGRAPHY un MDE sobre el que apoyarlo.</translation>
    </message>
    <message>
      <source>The map has {count:,} polygons. Their contacts are followed in steps of {step}.</source>
      <translation>El mapa tiene {count:,} polígonos. Sus contactos se siguen en pasos de {step}.</translation>
    </message>
    <message>
      <source>TOPOGRAPHY has no heights over the model. Check its extent and its CRS.</source>
      <translation>TOPOGRAPHY no tiene cotas sobre el modelo. Revise su extensión y su SRC.</translation>
    </message>
    <message>
      <source>{share:.0%} of the map has no height in TOPOGRAPHY, and is not used.</source>
      <translation>El {share:.0%} del mapa no tiene cota en TOPOGRAPHY, y no se usa.</translation>
    </message>
    <message>
      <source>No polygon of INPUT has a category. Check the category field.</source>
      <translation>Ningún polígono de INPUT tiene categoría. Revise el campo de categoría.</translation>
    </message>
    <message>
      <source>Skipped {count:,} polygon(s) with an empty category.</source>
      <translation>Se omitieron {count:,} polígono(s) con la categoría vacía.</translation>
    </message>
    <message>
      <source>MASK has no polygons. Give a polygon layer, and check its selection.</source>
      <translation>MASK no tiene polígonos. Indique una capa de polígonos y revise su selección.</translation>
    </message>
    <message>
      <source>EXTENT has no area. Give it as xmin,xmax,ymin,ymax, or leave it unset.</source>
      <translation>EXTENT no tiene área. Indíquelo como xmin,xmax,ymin,ymax o déjelo sin definir.</translation>
    </message>
    <message>
      <source>The grid goes past the given limits, to end on a whole cell. Areas and volumes include the excess; a cell size that divides the limits avoids it.</source>
      <translation>La cuadrícula sobrepasa los límites indicados para terminar en una celda entera. Las áreas y los volúmenes incluyen el exceso; se evita con un tamaño de celda que divida exactamente los límites.</translation>
    </message>
    <message>
      <source>Grid: {columns:,} x {rows:,} cells with a cell size of {size}; extent x {west:.10g} to {east:.10g}, y {south:.10g} to {north:.10g}.</source>
      <translation>Cuadrícula: {columns:,} x {rows:,} celdas de tamaño {size}; extensión en x de {west:.10g} a {east:.10g}, en y de {south:.10g} a {north:.10g}.</translation>
    </message>
    <message>
      <source>No sample lies on the grid, so all of it is extrapolated. Check EXTENT and MASK, and their CRS.</source>
      <translation>Ninguna muestra cae en la cuadrícula, por lo que se extrapola por completo. Revise EXTENT y MASK, y sus SRC.</translation>
    </message>
    <message>
      <source>Give samples as INPUT, or a saved model as FITTED_MODEL.</source>
      <translation>Indique muestras en INPUT, o un modelo guardado en FITTED_MODEL.</translation>
    </message>
    <message>
      <source>FITTED_MODEL is {model}D, and this needs a {needed}D model. Fit it again: from points with elevations for 3D, or with USE_Z off for a map.</source>
      <translation>FITTED_MODEL es {model}D, y aquí se necesita un modelo {needed}D. Vuelva a ajustarlo: con puntos con cota para 3D, o con USE_Z desactivado para un mapa.</translation>
    </message>
    <message>
      <source>FITTED_MODEL brings its own settings, so these have no effect: {names}. To change them, fit the samples again without it.</source>
      <translation>FITTED_MODEL trae sus propios ajustes, así que estos no tienen efecto: {names}. Para cambiarlos, vuelva a ajustar las muestras sin él.</translation>
    </message>
    <message>
      <source>FITTED_MODEL has {count:,} samples in {dimensions}D, of: {names}. Its main model is: {kind}.</source>
      <translation>FITTED_MODEL tiene {count:,} muestras en {dimensions}D, de: {names}. Su modelo principal es: {kind}.</translation>
    </message>
    <message>
      <source>{name} has no elevations, and part of it lies off TOPOGRAPHY. Clip it to the DEM, or give it Z values.</source>
      <translation>{name} no tiene cotas, y una parte queda fuera de TOPOGRAPHY. Recórtelo al MDE, o dele valores Z.</translation>
    </message>
    <message>
      <source>{name} has no elevations, so it lies on the ground.</source>
      <translation>{name} no tiene cotas, así que se sitúa sobre el terreno.</translation>
    </message>
    <message>
      <source>{name} has no elevations. Give it Z values, for example by draping it on the topography.</source>
      <translation>{name} no tiene cotas. Asígnele valores Z, por ejemplo proyectando la capa sobre la topografía.</translation>
    </message>
    <message>
      <source>CRS is not a known one. Give a code such as EPSG:32632.</source>
      <translation>No se reconoce el CRS. Indique un código como EPSG:32632.</translation>
    </message>
    <message>
      <source>{name} states its own CRS, which is used instead of the CRS setting.</source>
      <translation>{name} declara su propio SRC, que se usa en lugar del parámetro CRS.</translation>
    </message>
    <message>
      <source>The points have elevations, so the work is in 3D. For a map, turn USE_Z off.</source>
      <translation>Los puntos tienen cotas, por lo que se trabaja en 3D. Para un mapa, desactive USE_Z.</translation>
    </message>
    <message>
      <source>The points have elevations, which a 2D model does not use. If they come from drillholes, model sections or voxels instead.</source>
      <translation>Los puntos tienen cotas, que un modelo 2D no usa. Si provienen de sondajes, modele secciones o vóxeles en su lugar.</translation>
    </message>
    <message>
      <source>{name} has no effect when SECTIONS gives the lines.</source>
      <translation>{name} no tiene efecto cuando SECTIONS da las líneas.</translation>
    </message>
    <message>
      <source>{count:,} section(s) from elevation {low:g} to {high}, with a cell size of {size} and a cell height of {height}.</source>
      <translation>{count:,} sección(es) desde la cota {low:g} hasta la {high}, con un tamaño de celda de {size} y una altura de celda de {height}.</translation>
    </message>
    <message>
      <source>SECTIONS has no lines. Check the layer, its selection and its filter.</source>
      <translation>SECTIONS no tiene líneas. Revise la capa, su selección y su filtro.</translation>
    </message>
    <message>
      <source>Several section lines have the same name: {names}. Rename them, or set SECTION_FIELD to a field that tells them apart.</source>
      <translation>Varias líneas de sección tienen el mismo nombre: {names}. Cámbieles el nombre o indique en SECTION_FIELD un campo que las distinga.</translation>
    </message>
    <message>
      <source>along fences of holes</source>
      <translation>a lo largo de las filas de sondeos</translation>
    </message>
    <message>
      <source>across the site</source>
      <translation>transversales al sitio</translation>
    </message>
    <message>
      <source>along the site</source>
      <translation>a lo largo del sitio</translation>
    </message>
    <message>
      <source>along corridors of holes</source>
      <translation>a lo largo de los corredores de sondeos</translation>
    </message>
    <message>
      <source>through the chosen holes</source>
      <translation>por los sondeos elegidos</translation>
    </message>
    <message>
      <source>Sections {reason}: {names}. Azimuth: {azimuths}.</source>
      <translation>Secciones {reason}: {names}. Acimut: {azimuths}.</translation>
    </message>
    <message>
      <source>For other sections, set SECTION_AZIMUTH and SECTION_SPACING, or SECTION_HOLES.</source>
      <translation>Para otras secciones, defina SECTION_AZIMUTH y SECTION_SPACING, o SECTION_HOLES.</translation>
    </message>
    <message>
      <source>SECTION_HOLES needs samples with hole names. Set HOLE_FIELD.</source>
      <translation>SECTION_HOLES necesita muestras con nombres de sondeo. Defina HOLE_FIELD.</translation>
    </message>
    <message>
      <source>SECTION_HOLES names {unknown}, but the holes with samples are: {names}. Correct the names.</source>
      <translation>SECTION_HOLES nombra {unknown}, pero los sondeos con muestras son: {names}. Corrija los nombres.</translation>
    </message>
    <message>
      <source>A section needs two holes or more. In SECTION_HOLES, put commas between holes and semicolons between sections.</source>
      <translation>Una sección necesita al menos dos sondeos. En SECTION_HOLES, separe los sondeos con comas y las secciones con punto y coma.</translation>
    </message>
    <message>
      <source>TOPOGRAPHY has no height over {percent:.2g}% of the model. Nothing is removed there.</source>
      <translation>TOPOGRAPHY no tiene cota sobre el {percent:.2g}% del modelo. Allí no se elimina nada.</translation>
    </message>
    <message>
      <source>{levels:,} levels with a cell height of {height}, from elevation {low:.10g} to {high}: {count:,} voxels.</source>
      <translation>{levels:,} niveles con una altura de celda de {height}, desde la cota {low:.10g} hasta la {high}: {count:,} vóxeles.</translation>
    </message>
    <message>
      <source>TOPOGRAPHY, MASK and MAX_DISTANCE leave no voxel. Check them against the samples, Z_MIN and Z_MAX.</source>
      <translation>TOPOGRAPHY, MASK y MAX_DISTANCE no dejan ningún vóxel. Compárelos con las muestras, Z_MIN y Z_MAX.</translation>
    </message>
    <message>
      <source>Grid: {columns:,} x {rows:,} cells with a cell size of {size}, turned {angle:g}° clockwise about its first corner at x {east:.10g}, y {north:.10g}.</source>
      <translation>Cuadrícula: {columns:,} x {rows:,} celdas de tamaño {size}, girada {angle:g}° en sentido horario sobre su primera esquina, en x {east:.10g}, y {north:.10g}.</translation>
    </message>
    <message>
      <source>Skipped {count:,} point(s) with an empty value.</source>
      <translation>Se omitieron {count:,} punto(s) con un valor vacío.</translation>
    </message>
    <message>
      <source>Fewer than two places have a value in every field. Check FIELDS.</source>
      <translation>Menos de dos lugares tienen valor en todos los campos. Revise FIELDS.</translation>
    </message>
    <message>
      <source>The input has no sd_ fields. Run Signed distances first, or set FIELDS.</source>
      <translation>La entrada no tiene campos sd_. Ejecute primero Distancias con signo o defina FIELDS.</translation>
    </message>
    <message>
      <source>{name} must be a whole number, not {value:g}.</source>
      <translation>{name} debe ser un número entero, no {value:g}.</translation>
    </message>
    <message>
      <source>{level}, without {names}</source>
      <translation>{level}, sin {names}</translation>
    </message>
    <message>
      <source>Bedrock, without {names}</source>
      <translation>Sustrato, sin {names}</translation>
    </message>
    <message>
      <source>The map is: {title}.</source>
      <translation>El mapa es: {title}.</translation>
    </message>
    <message>
      <source>Nothing is left on this map: it is above the ground, all stripped, or beyond MASK or MAX_DISTANCE. The samples are from elevation {low:.10g} to {high:.10g}.</source>
      <translation>No queda nada en este mapa: está sobre el terreno, se ha quitado todo, o queda fuera de MASK o MAX_DISTANCE. Las muestras van de la cota {low:.10g} a la {high:.10g}.</translation>
    </message>
    <message>
      <source>STRIP names every unit. Name only the cover.</source>
      <translation>STRIP nombra todas las unidades. Nombre solo la cobertura.</translation>
    </message>
    <message>
      <source>ELEVATION and DEPTH cannot be used together. Clear one of them.</source>
      <translation>ELEVATION y DEPTH no se pueden usar juntos. Borre uno de los dos.</translation>
    </message>
    <message>
      <source>DEPTH is measured down from the ground, and cannot be negative.</source>
      <translation>DEPTH se mide hacia abajo desde el terreno, y no puede ser negativa.</translation>
    </message>
    <message>
      <source>Level at {elevation}</source>
      <translation>Nivel de cota {elevation}</translation>
    </message>
    <message>
      <source>This model has no ground. Give TOPOGRAPHY, or an ELEVATION.</source>
      <translation>Este modelo no tiene terreno. Indique TOPOGRAPHY, o una cota en ELEVATION.</translation>
    </message>
    <message>
      <source>{depth} below the ground</source>
      <translation>{depth} bajo el terreno</translation>
    </message>
    <message>
      <source>At the ground</source>
      <translation>En superficie</translation>
    </message>
    <message>
      <source>The map passes no sample, so all of it is extrapolated. The samples are from elevation {low:.10g} to {high:.10g}.</source>
      <translation>El mapa no pasa por ninguna muestra, así que todo es extrapolado. Las muestras van de la cota {low:.10g} a la {high:.10g}.</translation>
    </message>
    <message>
      <source>ANISOTROPY_POINTS, LOCAL_ANISOTROPY, ROUNDS and SAVED_MODEL belong to the 3D model. Clear them, or set METHOD=slice.</source>
      <translation>ANISOTROPY_POINTS, LOCAL_ANISOTROPY, ROUNDS y SAVED_MODEL pertenecen al modelo 3D. Déjelos vacíos, o use METHOD=slice.</translation>
    </message>
    <message>
      <source>FAULTS belong to the 3D model. Set METHOD=slice.</source>
      <translation>FAULTS pertenece al modelo 3D. Defina METHOD=slice.</translation>
    </message>
    <message>
      <source>Sections are sliced from one 3D model. To model each in 2D, set METHOD=project.</source>
      <translation>Las secciones se cortan de un solo modelo 3D. Para modelar cada una en 2D, use METHOD=project.</translation>
    </message>
    <message>
      <source>Sections show the data within {width}.</source>
      <translation>Las secciones muestran los datos a menos de {width}.</translation>
    </message>
    <message>
      <source>Section '{name}' is far from every sample, so all of it is extrapolated. Check the line and its CRS.</source>
      <translation>La sección '{name}' está lejos de todas las muestras, por lo que se extrapola por completo. Revise la línea y su SRC.</translation>
    </message>
    <message>
      <source>Section '{name}' is empty, and is left out.</source>
      <translation>La sección '{name}' está vacía y se omite.</translation>
    </message>
    <message>
      <source>BLOCK_SHARES has no effect without BLOCKS, BLOCKS_VTK or OMF.</source>
      <translation>BLOCK_SHARES no tiene efecto sin BLOCKS, BLOCKS_VTK u OMF.</translation>
    </message>
    <message>
      <source>Nothing was refined, so ROUNDS is empty.</source>
      <translation>No se refinó nada, por lo que ROUNDS está vacío.</translation>
    </message>
    <message>
      <source>The input's field '{name}' is called '{renamed}' in the output.</source>
      <translation>El campo '{name}' de la entrada se llama '{renamed}' en la salida.</translation>
    </message>
    <message>
      <source>On section '{name}' there is no room to name the {count:,} farthest hole(s). Use a smaller WIDTH or a larger PAPER.</source>
      <translation>En la sección '{name}' no caben los nombres de los {count:,} sondeo(s) más lejanos. Use un WIDTH menor o un PAPER mayor.</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>Secciones</translation>
    </message>
    <message>
      <source>Every section is empty. Check the lines and their CRS, and WIDTH, MASK, MAX_DISTANCE and TOPOGRAPHY.</source>
      <translation>Todas las secciones están vacías. Revise las líneas y su SRC, así como WIDTH, MASK, MAX_DISTANCE y TOPOGRAPHY.</translation>
    </message>
    <message>
      <source>Section '{name}' has a single category, so no model to give a variance or a distance.</source>
      <translation>La sección '{name}' tiene una sola categoría, por lo que no hay modelo que dé una varianza o una distancia.</translation>
    </message>
    <message>
      <source>SURFACE_TOLERANCE cannot be negative. Give 0 to keep every triangle.</source>
      <translation>SURFACE_TOLERANCE no puede ser negativa. Indique 0 para conservar todos los triángulos.</translation>
    </message>
    <message>
      <source>The surfaces have {count:,} triangles, simplified within {tolerance}.</source>
      <translation>Las superficies tienen {count:,} triángulos, simplificados con una tolerancia de {tolerance}.</translation>
    </message>
    <message>
      <source>Geological model</source>
      <translation>Modelo geológico</translation>
    </message>
    <message>
      <source>{name} has no effect on a 2D model.</source>
      <translation>{name} no tiene efecto en un modelo 2D.</translation>
    </message>
    <message>
      <source>DENSITIES names '{name}', which is not among the categories: {names}.</source>
      <translation>DENSITIES nombra '{name}', que no está entre las categorías: {names}.</translation>
    </message>
    <message>
      <source>Write DENSITIES with decimal points and names: ore=3.1; waste=2.7.</source>
      <translation>Escriba DENSITIES con puntos decimales y nombres: mineral=3.1; estéril=2.7.</translation>
    </message>
    <message>
      <source>Bodies are merged on the grid, so volumes are counts of its voxels.</source>
      <translation>Los cuerpos se fusionan en la malla, así que los volúmenes son recuentos de sus vóxeles.</translation>
    </message>
    <message>
      <source>Without a CRS, tonnes take the coordinates to be in {unit}. If they are not, set CRS or MAP_UNIT.</source>
      <translation>Sin SRC, el tonelaje supone que las coordenadas están en {unit}. Si no es así, defina CRS o MAP_UNIT.</translation>
    </message>
    <message>
      <source>Volume of {name}: {volume}. Of it, {share:.0%} is extrapolated.</source>
      <translation>Volumen de {name}: {volume}. El {share:.0%} es extrapolado.</translation>
    </message>
    <message>
      <source>{name} cannot be a '{suffix}' file. End its name in one of: {suffixes}.</source>
      <translation>{name} no puede ser un archivo '{suffix}'. Use una de estas extensiones: {suffixes}.</translation>
    </message>
    <message>
      <source>Shapes of section '{name}' lie far beyond the ends of its line. Check that x is the distance along the line.</source>
      <translation>Hay figuras de la sección '{name}' mucho más allá de los extremos de su línea. Compruebe que x sea la distancia a lo largo de la línea.</translation>
    </message>
    <message>
      <source>{count:,} samples on {sections:,} section(s).</source>
      <translation>{count:,} muestras en {sections:,} sección(es).</translation>
    </message>
    <message>
      <source>Skipped {count:,} shape(s) with an empty category.</source>
      <translation>Se omitieron {count:,} figura(s) con la categoría vacía.</translation>
    </message>
    <message>
      <source>INPUT has no shapes with a category. Check the layer and CATEGORY_FIELD.</source>
      <translation>INPUT no tiene figuras con categoría. Revise la capa y CATEGORY_FIELD.</translation>
    </message>
    <message>
      <source>Shapes are drawn on {unknown}, but the section lines are: {names}. Correct the names, or set SECTION_FIELD.</source>
      <translation>Hay figuras dibujadas en {unknown}, pero las líneas de sección son: {names}. Corrija los nombres o defina SECTION_FIELD.</translation>
    </message>
    <message>
      <source>Shapes of section '{name}' disagree on their exaggeration or offsets. Clear those fields on the shapes that were copied in.</source>
      <translation>Las figuras de la sección '{name}' difieren en su exageración o sus desplazamientos. Vacíe esos campos en las figuras copiadas de otro lugar.</translation>
    </message>
    <message>
      <source>The shapes record their own exaggeration, which is used instead of EXAGGERATION.</source>
      <translation>Las figuras registran su propia exageración, que se usa en lugar de EXAGGERATION.</translation>
    </message>
    <message>
      <source>Samples are {spacing} apart along contacts.</source>
      <translation>Las muestras están espaciadas cada {spacing} a lo largo de los contactos.</translation>
    </message>
    <message>
      <source>INPUT holds lines, or polygons without area. Draw polygons or points.</source>
      <translation>INPUT contiene líneas o polígonos sin área. Dibuje polígonos o puntos.</translation>
    </message>
    <message>
      <source>These fields are not copied, as they would pass for this run's distances: {names}.</source>
      <translation>Estos campos no se copian, porque se confundirían con las distancias de esta ejecución: {names}.</translation>
    </message>
    <message>
      <source>{name} cannot be brought onto the samples' map. Check its CRS.</source>
      <translation>{name} no se puede llevar al mapa de las muestras. Revise su SRC.</translation>
    </message>
    <message>
      <source>Repaired {count:,} invalid shape(s) of {name} for this run.</source>
      <translation>Se repararon {count:,} geometría(s) no válida(s) de {name} para esta ejecución.</translation>
    </message>
    <message>
      <source>{name} holds {kind} geometries. Give a GeoDataFrame of points, or a table with coordinate fields.</source>
      <translation>{name} contiene geometrías {kind}. Indique un GeoDataFrame de puntos, o una tabla con campos de coordenadas.</translation>
    </message>
    <message>
      <source>The voxels are too coarse to count the volume of: {names}. Their ranges are wrong by as much. Use a smaller CELL_HEIGHT or CELL_SIZE.</source>
      <translation>Los vóxeles son demasiado gruesos para contar el volumen de: {names}. Esos rangos se desvían otro tanto. Use un CELL_HEIGHT o CELL_SIZE menor.</translation>
    </message>
    <message>
      <source>{name}: P10 (low) {low}, P50 {middle}, P90 (high) {high}.</source>
      <translation>{name}: P10 (bajo) {low}, P50 {middle}, P90 (alto) {high}.</translation>
    </message>
    <message>
      <source>Depths need a ground. Give TOPOGRAPHY, or set MEASURE=elevation.</source>
      <translation>Las profundidades necesitan un terreno. Indique TOPOGRAPHY, o defina MEASURE=elevation.</translation>
    </message>
    <message>
      <source>The layers are styled to show {name}.</source>
      <translation>Las capas se simbolizan para mostrar {name}.</translation>
    </message>
    <message>
      <source>The rasters have a band for each unit, and a cell size of {size}.</source>
      <translation>Los rásteres tienen una banda por unidad, y un tamaño de celda de {size}.</translation>
    </message>
    <message>
      <source>Band {band}, {name}: it is nowhere within the limits.</source>
      <translation>Banda {band}, {name}: no aparece dentro de los límites.</translation>
    </message>
    <message>
      <source>Band {band}, {name}: found beneath {share:.0%} of the map, and {thickness} thick on average.</source>
      <translation>Banda {band}, {name}: presente bajo el {share:.0%} del mapa, con un espesor medio de {thickness}.</translation>
    </message>
    <message>
      <source>It repeats over {share:.1%} of that: the top is its highest, the base its lowest, and the thickness the sum.</source>
      <translation>Se repite en el {share:.1%} de esa área: el techo es el más alto, la base la más baja, y el espesor la suma.</translation>
    </message>
    <message>
      <source>Over {share:.0%} of it, the base is only the floor of the model.</source>
      <translation>En el {share:.0%} de su área, la base es solo el fondo del modelo.</translation>
    </message>
    <message>
      <source>'{name}' would have over {most:,} levels of contours. Use a larger CONTOUR_INTERVAL.</source>
      <translation>'{name}' tendría más de {most:,} niveles de curvas. Use un CONTOUR_INTERVAL mayor.</translation>
    </message>
    <message>
      <source>METHOD has no effect when there are separate validation points.</source>
      <translation>METHOD no tiene efecto cuando hay puntos de validación independientes.</translation>
    </message>
    <message>
      <source>The points are a separate layer, which the model has not seen.</source>
      <translation>Los puntos son una capa independiente, que el modelo no ha visto.</translation>
    </message>
    <message>
      <source>Each of {folds} folds was predicted by a model made without it.</source>
      <translation>Cada una de las {folds} particiones se predijo con un modelo construido sin ella.</translation>
    </message>
    <message>
      <source>Predicted right: {accuracy:.1%}. Nearest neighbour: {nearest:.1%}.</source>
      <translation>Aciertos: {accuracy:.1%}. Vecino más cercano: {nearest:.1%}.</translation>
    </message>
    <message>
      <source>VALIDATION has no points with a category. Check the layer and VALIDATION_FIELD.</source>
      <translation>VALIDATION no tiene puntos con categoría. Revise la capa y VALIDATION_FIELD.</translation>
    </message>
    <message>
      <source>Skipped {count:,} validation point(s) with an empty or ignored category.</source>
      <translation>Se omitieron {count:,} punto(s) de validación con una categoría vacía o ignorada.</translation>
    </message>
    <message>
      <source>The anisotropy settings have no effect on indicators.</source>
      <translation>Los ajustes de anisotropía no tienen efecto en los indicadores.</translation>
    </message>
    <message>
      <source>{pairs:,} pairs, in classes {lag} wide.</source>
      <translation>{pairs:,} pares, en clases de {lag} de ancho.</translation>
    </message>
    <message>
      <source>Model domains</source>
      <translation>Modelar dominios</translation>
    </message>
    <message>
      <source>Prepare samples</source>
      <translation>Preparar muestras</translation>
    </message>
    <message>
      <source>Assess a model</source>
      <translation>Evaluar un modelo</translation>
    </message>
    <message>
      <source>Step by step</source>
      <translation>Paso a paso</translation>
    </message>
    <message>
      <source>geology,implicit,domain,lithology,rock,ore,soil,rbf,kriging,signed distance,drillhole,borehole</source>
      <translation>geología,implícito,dominio,litología,roca,mineral,suelo,rbf,kriging,distancia con signo,sondaje,perforación</translation>
    </message>
    <message>
      <source>Cancelled. No file was changed.</source>
      <translation>Cancelado. No se modificó ningún archivo.</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Use a larger CELL_SIZE, a smaller EXTENT or fewer samples.</source>
      <translation>El equipo se quedó sin memoria. Use un CELL_SIZE mayor, un EXTENT menor o menos muestras.</translation>
    </message>
    <message>
      <source>An output could not be written: {error}. Check that the disk has room and that no other program holds the file.</source>
      <translation>No se pudo escribir una salida: {error}. Compruebe que haya espacio en el disco y que ningún otro programa tenga abierto el archivo.</translation>
    </message>
    <message>
      <source>Assign domains to points</source>
      <translation>Asignar dominios a puntos</translation>
    </message>
    <message>
      <source>Models the samples, and tags other points, such as assays or block centres, with the domain that they lie in. The model is 3D where both layers have Z.</source>
      <translation>Modela las muestras y etiqueta otros puntos, como ensayos o centros de bloques, con el dominio en que se encuentran. El modelo es 3D si ambas capas tienen Z.</translation>
    </message>
    <message>
      <source>Points to tag</source>
      <translation>Puntos por etiquetar</translation>
    </message>
    <message>
      <source>A point layer, or a table with coordinate fields.</source>
      <translation>Una capa de puntos o una tabla con campos de coordenadas.</translation>
    </message>
    <message>
      <source>Tagged points</source>
      <translation>Puntos etiquetados</translation>
    </message>
    <message>
      <source>The points to tag, with the field 'domain'.</source>
      <translation>Los puntos por etiquetar, con el campo 'domain'.</translation>
    </message>
    <message>
      <source>4. Boundaries</source>
      <translation>4. Límites</translation>
    </message>
    <message>
      <source>Traces smooth domain polygons and their contacts from a distance raster. A contact runs where two distances are equal and lowest.</source>
      <translation>Traza polígonos de dominio suaves y sus contactos a partir de un ráster de distancias. Un contacto pasa por donde dos distancias son iguales y las más bajas.</translation>
    </message>
    <message>
      <source>0 gives polygons that fill the map. Any other level outlines each domain where its own distance is below it: negative shrinks the domains and positive grows them.</source>
      <translation>0 da polígonos que llenan el mapa. Cualquier otro nivel delimita cada dominio donde su propia distancia es menor que ese nivel: uno negativo contrae los dominios y uno positivo los expande.</translation>
    </message>
    <message>
      <source>3. Classify</source>
      <translation>3. Clasificar</translation>
    </message>
    <message>
      <source>Gives each cell the category whose distance is lowest. A raster with one band is split at zero, into that category and the rest.</source>
      <translation>Asigna a cada celda la categoría con la distancia más baja. Un ráster de una sola banda se divide en cero, entre esa categoría y el resto.</translation>
    </message>
    <message>
      <source>Samples from drillholes</source>
      <translation>Muestras a partir de sondajes</translation>
    </message>
    <message>
      <source>Desurveys holes by minimum curvature and turns their logged intervals into 3D samples, close together at each contact and sparse in between. Every interval is either used or listed as a problem. An AGS file, or one table that holds everything, is given as both the collars and the intervals.</source>
      <translation>Calcula la trayectoria de los sondajes por curvatura mínima y convierte sus intervalos registrados en muestras 3D, densas en cada contacto y espaciadas entre ellos. Cada intervalo se usa o se lista como problema. Un archivo AGS, o una sola tabla que lo contenga todo, se indica a la vez como collares y como intervalos.</translation>
    </message>
    <message>
      <source>A DEM in any CRS. Collars are checked against it, and those without an elevation take its height.</source>
      <translation>Un MDE en cualquier SRC. Los collares se comparan con él, y los que no tienen cota toman la del MDE.</translation>
    </message>
    <message>
      <source>Drillhole samples</source>
      <translation>Muestras de sondajes</translation>
    </message>
    <message>
      <source>3D points with their hole, depth and category.</source>
      <translation>Puntos 3D con su sondaje, profundidad y categoría.</translation>
    </message>
    <message>
      <source>Fit a model</source>
      <translation>Ajustar un modelo</translation>
    </message>
    <message>
      <source>Fits the samples once and saves the model, so that maps, sections, voxels and volumes need neither the settings nor the wait again. Given a fitted model and new holes or control, it refits quickly with the choices already made.</source>
      <translation>Ajusta las muestras una vez y guarda el modelo, de modo que los mapas, secciones, vóxeles y volúmenes no requieran repetir los ajustes ni la espera. Con un modelo ajustado y nuevos sondajes o controles, lo reajusta rápidamente con las elecciones ya hechas.</translation>
    </message>
    <message>
      <source>Model an indicator</source>
      <translation>Modelar un indicador</translation>
    </message>
    <message>
      <source>Interpolates 1 for the target and 0 for the rest, and cuts it where the body is as large as in a nearest-neighbour model, which is taken as unbiased. Higher and lower cuts give a pessimistic and an optimistic body.</source>
      <translation>Interpola 1 para el objetivo y 0 para el resto, y corta donde el cuerpo es tan grande como en un modelo del vecino más cercano, que se considera insesgado. Un corte más alto y otro más bajo dan un cuerpo pesimista y uno optimista.</translation>
    </message>
    <message>
      <source>Spread of the cuts</source>
      <translation>Separación de los cortes</translation>
    </message>
    <message>
      <source>How far the pessimistic and optimistic cuts lie from the best one.</source>
      <translation>Cuánto se apartan los cortes pesimista y optimista del mejor.</translation>
    </message>
    <message>
      <source>Indicator</source>
      <translation>Indicador</translation>
    </message>
    <message>
      <source>Near 1 inside the target; in 3D, a band for each level.</source>
      <translation>Cerca de 1 dentro del objetivo; en 3D, una banda por nivel.</translation>
    </message>
    <message>
      <source>Domains</source>
      <translation>Dominios</translation>
    </message>
    <message>
      <source>The pessimistic, best and optimistic body. In 3D they are shells.</source>
      <translation>El cuerpo pesimista, el mejor y el optimista. En 3D son envolventes.</translation>
    </message>
    <message>
      <source>2. Interpolate</source>
      <translation>2. Interpolar</translation>
    </message>
    <message>
      <source>Interpolates numeric fields onto a map grid by radial basis functions, or dual kriging. By default it takes every signed distance field, and names each band for its category.</source>
      <translation>Interpola campos numéricos en una cuadrícula de mapa mediante funciones de base radial, o kriging dual. De forma predeterminada toma todos los campos de distancia con signo y nombra cada banda según su categoría.</translation>
    </message>
    <message>
      <source>Fields to interpolate</source>
      <translation>Campos por interpolar</translation>
    </message>
    <message>
      <source>When unset, every field whose name starts with sd_.</source>
      <translation>Si no se define, todos los campos cuyo nombre empieza con sd_.</translation>
    </message>
    <message>
      <source>Model drillholes</source>
      <translation>Modelar sondeos</translation>
    </message>
    <message>
      <source>From collars, surveys and intervals to a 3D model, a set of sections, their figure as a PDF, surfaces and volumes. Pick the tables and the category field; everything else is chosen from the data and stated in the log.</source>
      <translation>De collares, desviaciones e intervalos a un modelo 3D, un juego de secciones, su figura en PDF, superficies y volúmenes. Elija las tablas y el campo de categoría; lo demás se elige a partir de los datos y se indica en el registro.</translation>
    </message>
    <message>
      <source>A DEM in any CRS. What lies above it is removed.</source>
      <translation>Un MDE en cualquier SRC. Se elimina lo que queda por encima.</translation>
    </message>
    <message>
      <source>Map a level, outcrop or bedrock</source>
      <translation>Mapa de un nivel, de afloramientos o del sustrato</translation>
    </message>
    <message>
      <source>Draws a map of a 3D model. With an elevation it is a mine level, and with units to strip it is a bedrock map. With neither, it is the outcrop that the model predicts.</source>
      <translation>Dibuja un mapa de un modelo 3D. Con una cota es un nivel de mina, y con unidades que quitar es un mapa del sustrato. Sin ninguna de las dos cosas, es el afloramiento que predice el modelo.</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Cota</translation>
    </message>
    <message>
      <source>Of a level. What is above the ground stays blank.</source>
      <translation>De un nivel. Lo que queda sobre el terreno se deja en blanco.</translation>
    </message>
    <message>
      <source>Depth below the ground</source>
      <translation>Profundidad bajo el terreno</translation>
    </message>
    <message>
      <source>Instead of an elevation.</source>
      <translation>En lugar de una cota.</translation>
    </message>
    <message>
      <source>Units to strip</source>
      <translation>Unidades que quitar</translation>
    </message>
    <message>
      <source>Separated by semicolons. The map shows the first other unit beneath them.</source>
      <translation>Separadas por punto y coma. El mapa muestra la primera unidad distinta que hay debajo.</translation>
    </message>
    <message>
      <source>Model a map</source>
      <translation>Modelar un mapa</translation>
    </message>
    <message>
      <source>Draws a geological map from points that carry a category. Pick the layer and its category field; everything else is chosen from the data and stated in the log. The polygons fill the map without gaps or overlaps.</source>
      <translation>Dibuja un mapa geológico a partir de puntos con una categoría. Elija la capa y su campo de categoría; todo lo demás se elige a partir de los datos y se indica en el registro. Los polígonos llenan el mapa sin huecos ni superposiciones.</translation>
    </message>
    <message>
      <source>Model sections</source>
      <translation>Modelar secciones</translation>
    </message>
    <message>
      <source>Draws vertical sections from 3D samples, as layers and as a figure for a report. Without lines of your own, they are laid out from the holes. The layers have no CRS: x is the distance along the line and y the elevation.</source>
      <translation>Dibuja secciones verticales a partir de muestras 3D, como capas y como figura para un informe. Sin líneas propias, se trazan a partir de los sondeos. Las capas no tienen SRC: x es la distancia a lo largo de la línea e y la cota.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Slice cuts one 3D model, so sections agree where they cross. Project models each in 2D from the samples within the width.</source>
      <translation>La opción slice corta un único modelo 3D, de modo que las secciones coinciden donde se cruzan. La opción project modela cada una en 2D con las muestras dentro del ancho.</translation>
    </message>
    <message>
      <source>Model voxels</source>
      <translation>Modelar vóxeles</translation>
    </message>
    <message>
      <source>Builds a 3D model from samples with elevations: slices to page through, a block model, closed surfaces and volumes. The category slices load at the middle band; pick another in the layer's symbology.</source>
      <translation>Construye un modelo 3D a partir de muestras con cota: cortes para recorrer, un modelo de bloques, superficies cerradas y volúmenes. Los cortes de categorías se cargan en la banda central; elija otra en la simbología de la capa.</translation>
    </message>
    <message>
      <source>Slices</source>
      <translation>Cortes</translation>
    </message>
    <message>
      <source>What each band of the rasters is: a plan level, or a vertical section.</source>
      <translation>Qué es cada banda de los rásteres: un nivel en planta o una sección vertical.</translation>
    </message>
    <message>
      <source>Lay out section lines</source>
      <translation>Trazar líneas de sección</translation>
    </message>
    <message>
      <source>Lays out named lines from 3D samples: along the fences or corridors of holes where there are any, and else across strike, with a long section. Edit them, and give them to Model sections or Model drillholes.</source>
      <translation>Traza líneas con nombre a partir de muestras 3D: por las filas o corredores de sondeos si los hay, y si no, transversales al rumbo, con una sección longitudinal. Edítelas y úselas en Modelar secciones o Modelar sondeos.</translation>
    </message>
    <message>
      <source>Samples from drawn sections</source>
      <translation>Muestras a partir de secciones dibujadas</translation>
    </message>
    <message>
      <source>Turns polygons or points drawn as (distance along the line, elevation) into 3D samples, so that a stack of interpreted sections can become a voxel model. The domains of Model sections go back in as they are, edited or not.</source>
      <translation>Convierte polígonos o puntos dibujados como (distancia a lo largo de la línea, cota) en muestras 3D, para que una serie de secciones interpretadas pueda convertirse en un modelo de vóxeles. Los dominios de Modelar secciones se pueden usar tal cual, editados o no.</translation>
    </message>
    <message>
      <source>Drawn polygons or points</source>
      <translation>Polígonos o puntos dibujados</translation>
    </message>
    <message>
      <source>In section coordinates, each with the name of its section.</source>
      <translation>En coordenadas de sección, cada uno con el nombre de su sección.</translation>
    </message>
    <message>
      <source>Category field</source>
      <translation>Campo de categoría</translation>
    </message>
    <message>
      <source>When unset, the field 'domain'.</source>
      <translation>Si no se define, el campo 'domain'.</translation>
    </message>
    <message>
      <source>Field that names each shape's section</source>
      <translation>Campo que nombra la sección de cada figura</translation>
    </message>
    <message>
      <source>When unset, a field called 'section'. Not needed for a single line.</source>
      <translation>Si no se define, un campo llamado 'section'. No es necesario con una sola línea.</translation>
    </message>
    <message>
      <source>With which the shapes were drawn, unless they record it themselves.</source>
      <translation>Aquella con que se dibujaron las figuras, salvo que ellas mismas la registren.</translation>
    </message>
    <message>
      <source>Sample spacing along contacts</source>
      <translation>Espaciamiento de muestras a lo largo de los contactos</translation>
    </message>
    <message>
      <source>Chosen from the drawings when unset.</source>
      <translation>Si no se define, se elige a partir de los dibujos.</translation>
    </message>
    <message>
      <source>Category of undrawn areas</source>
      <translation>Categoría de las áreas sin dibujar</translation>
    </message>
    <message>
      <source>Such as waste, where only the ore was outlined.</source>
      <translation>Por ejemplo, estéril, cuando solo se delimitó el mineral.</translation>
    </message>
    <message>
      <source>Section samples</source>
      <translation>Muestras de secciones</translation>
    </message>
    <message>
      <source>3D points with their section and category.</source>
      <translation>Puntos 3D con su sección y categoría.</translation>
    </message>
    <message>
      <source>1. Signed distances</source>
      <translation>1. Distancias con signo</translation>
    </message>
    <message>
      <source>Gives every point, for each category, the distance to the nearest point on the other side of that category's boundary: negative inside, positive outside. Use the same anisotropy here as in the interpolation that follows.</source>
      <translation>Asigna a cada punto, para cada categoría, la distancia al punto más cercano del otro lado del límite de esa categoría: negativa dentro y positiva fuera. Use aquí la misma anisotropía que en la interpolación posterior.</translation>
    </message>
    <message>
      <source>Signed distances</source>
      <translation>Distancias con signo</translation>
    </message>
    <message>
      <source>The points, with a field sd_&lt;category&gt; for each category.</source>
      <translation>Los puntos, con un campo sd_&lt;category&gt; por categoría.</translation>
    </message>
    <message>
      <source>Puts an error bar on a model. It calibrates a band of doubt around the boundaries on left-out holes, and gives envelopes, probabilities and the range of each domain's area or volume. P10 is the low case.</source>
      <translation>Pone una barra de error a un modelo. Calibra con sondajes excluidos una banda de incertidumbre en torno a los límites, y da envolventes, probabilidades y el rango del área o volumen de cada dominio. P10 es el caso bajo.</translation>
    </message>
    <message>
      <source>How many alternative models to draw.</source>
      <translation>Cuántos modelos alternativos generar.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <source>The same seed gives the same realizations.</source>
      <translation>La misma semilla da las mismas realizaciones.</translation>
    </message>
    <message>
      <source>Band parameter C</source>
      <translation>Parámetro C de la banda</translation>
    </message>
    <message>
      <source>In map units. Calibrated on left-out holes when unset.</source>
      <translation>En unidades del mapa. Si no se define, se calibra con sondajes excluidos.</translation>
    </message>
    <message>
      <source>Share allowed beyond the band</source>
      <translation>Proporción admitida fuera de la banda</translation>
    </message>
    <message>
      <source>Of left-out samples, when C is calibrated.</source>
      <translation>De las muestras excluidas, cuando se calibra C.</translation>
    </message>
    <message>
      <source>A band for each category; in 3D, for each category and level.</source>
      <translation>Una banda por categoría; en 3D, por categoría y nivel.</translation>
    </message>
    <message>
      <source>Entropy</source>
      <translation>Entropía</translation>
    </message>
    <message>
      <source>From 0 (certain) to 1. High values show where a new sample would help most.</source>
      <translation>De 0 (certeza) a 1. Los valores altos indican dónde ayudaría más una nueva muestra.</translation>
    </message>
    <message>
      <source>Envelopes</source>
      <translation>Envolventes</translation>
    </message>
    <message>
      <source>The inner, best and outer outline of each domain. In 3D they are shells.</source>
      <translation>El contorno interior, el mejor y el exterior de cada dominio. En 3D son envolventes.</translation>
    </message>
    <message>
      <source>P10, P50 and P90 of each domain's area or volume.</source>
      <translation>P10, P50 y P90 del área o volumen de cada dominio.</translation>
    </message>
    <message>
      <source>Realization rasters</source>
      <translation>Rásteres de realizaciones</translation>
    </message>
    <message>
      <source>A folder with a category raster for each realization.</source>
      <translation>Una carpeta con un ráster de categorías por realización.</translation>
    </message>
    <message>
      <source>Tops, bases and thickness</source>
      <translation>Techos, bases y espesores</translation>
    </message>
    <message>
      <source>Maps the top, base and vertical thickness of each unit of a 3D model: depth to bedrock, an isopach, or the layers of a groundwater model. Each raster has a band for each unit, with no data where the unit is absent. Where a unit repeats, the top is its highest, the base its lowest, and the thickness the sum.</source>
      <translation>Cartografía el techo, la base y el espesor vertical de cada unidad de un modelo 3D: profundidad del sustrato, isopacas o las capas de un modelo hidrogeológico. Cada ráster tiene una banda por unidad, sin datos donde la unidad falta. Donde una unidad se repite, el techo es el más alto, la base la más baja, y el espesor la suma.</translation>
    </message>
    <message>
      <source>A band for each unit, named for it.</source>
      <translation>Una banda por unidad, con su nombre.</translation>
    </message>
    <message>
      <source>Tops and bases as</source>
      <translation>Techos y bases como</translation>
    </message>
    <message>
      <source>Elevations, or depths below the ground.</source>
      <translation>Cotas, o profundidades bajo el terreno.</translation>
    </message>
    <message>
      <source>Contour interval</source>
      <translation>Equidistancia</translation>
    </message>
    <message>
      <source>When unset, a round one that suits each surface.</source>
      <translation>Si no se define, un valor redondo adecuado a cada superficie.</translation>
    </message>
    <message>
      <source>Tops</source>
      <translation>Techos</translation>
    </message>
    <message>
      <source>Bases</source>
      <translation>Bases</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>Espesor</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>Curvas de nivel</translation>
    </message>
    <message>
      <source>Of the top, base and thickness of each unit. Tick others in the legend.</source>
      <translation>Del techo, la base y el espesor de cada unidad. Marque otras en la leyenda.</translation>
    </message>
    <message>
      <source>Validate</source>
      <translation>Validar</translation>
    </message>
    <message>
      <source>Predicts samples that the model has not seen, and reports how often it is right. Distances and anisotropy are worked out again for every fold, so nothing leaks. Use the same settings as for the model.</source>
      <translation>Predice muestras que el modelo no ha visto e informa con qué frecuencia acierta. Las distancias y la anisotropía se recalculan en cada partición, de modo que no se filtra información. Use los mismos ajustes que para el modelo.</translation>
    </message>
    <message>
      <source>What to leave out</source>
      <translation>Qué excluir</translation>
    </message>
    <message>
      <source>Auto leaves out whole holes where there are any, and else samples with their tight clusters. Blocks test how the model extrapolates.</source>
      <translation>La opción auto excluye sondajes completos si los hay y, si no, muestras con sus grupos compactos. Los bloques prueban cómo extrapola el modelo.</translation>
    </message>
    <message>
      <source>Separate validation points</source>
      <translation>Puntos de validación independientes</translation>
    </message>
    <message>
      <source>Score the model on these instead of leaving samples out.</source>
      <translation>Evalúa el modelo con estos puntos en lugar de excluir muestras.</translation>
    </message>
    <message>
      <source>Category field of the validation points</source>
      <translation>Campo de categoría de los puntos de validación</translation>
    </message>
    <message>
      <source>When unset, one named like the samples' category field, or 'domain'.</source>
      <translation>Si no se define, uno con el mismo nombre que el campo de categoría de las muestras, o 'domain'.</translation>
    </message>
    <message>
      <source>Folds</source>
      <translation>Particiones</translation>
    </message>
    <message>
      <source>More leave out less at a time, and take longer.</source>
      <translation>Con más particiones se excluye menos cada vez y se tarda más.</translation>
    </message>
    <message>
      <source>Block size</source>
      <translation>Tamaño de bloque</translation>
    </message>
    <message>
      <source>In plan. Chosen from the data when unset.</source>
      <translation>En planta. Si no se define, se elige a partir de los datos.</translation>
    </message>
    <message>
      <source>Compare kernels in the report</source>
      <translation>Comparar núcleos en el informe</translation>
    </message>
    <message>
      <source>Turn this off to save time on large data.</source>
      <translation>Desactívelo para ahorrar tiempo con muchos datos.</translation>
    </message>
    <message>
      <source>Validated points</source>
      <translation>Puntos validados</translation>
    </message>
    <message>
      <source>Each point with its predicted domain, and the margin by which its own won (positive) or lost.</source>
      <translation>Cada punto con su dominio predicho y el margen por el que su propio dominio ganó (positivo) o perdió.</translation>
    </message>
    <message>
      <source>Share predicted right, from 0 to 1</source>
      <translation>Proporción de aciertos, de 0 a 1</translation>
    </message>
    <message>
      <source>Fit variograms</source>
      <translation>Ajustar variogramas</translation>
    </message>
    <message>
      <source>Computes directional variograms for each category and fits a model to them. Check the fit in the report, edit the model file if you disagree, and give it to any modelling algorithm as its variogram.</source>
      <translation>Calcula variogramas direccionales para cada categoría y les ajusta un modelo. Revise el ajuste en el informe, edite el archivo del modelo si no está de acuerdo y úselo como variograma en cualquier algoritmo de modelado.</translation>
    </message>
    <message>
      <source>Variable</source>
      <translation>Variable</translation>
    </message>
    <message>
      <source>Signed distances, or indicators (1 inside, 0 outside), which often show the anisotropy more clearly.</source>
      <translation>Distancias con signo, o indicadores (1 dentro, 0 fuera), que suelen mostrar la anisotropía con más claridad.</translation>
    </message>
    <message>
      <source>Lag</source>
      <translation>Paso</translation>
    </message>
    <message>
      <source>The width of a distance class. Chosen from the data when unset.</source>
      <translation>El ancho de una clase de distancia. Si no se define, se elige a partir de los datos.</translation>
    </message>
    <message>
      <source>Number of lags</source>
      <translation>Número de pasos</translation>
    </message>
    <message>
      <source>How many distance classes.</source>
      <translation>Cuántas clases de distancia.</translation>
    </message>
    <message>
      <source>Most nested structures</source>
      <translation>Máximo de estructuras anidadas</translation>
    </message>
    <message>
      <source>From 1 to 3. Another is added only if it clearly improves the fit.</source>
      <translation>De 1 a 3. Solo se agrega otra si mejora claramente el ajuste.</translation>
    </message>
    <message>
      <source>Variogram model</source>
      <translation>Modelo de variograma</translation>
    </message>
    <message>
      <source>A small text file that you can edit.</source>
      <translation>Un pequeño archivo de texto que usted puede editar.</translation>
    </message>
    <message>
      <source>JSON (*.json)</source>
      <translation>JSON (*.json)</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>Centímetros</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>Kilómetros</translation>
    </message>
    <message>
      <source>Decimal point</source>
      <translation>Punto decimal</translation>
    </message>
    <message>
      <source>Decimal comma</source>
      <translation>Coma decimal</translation>
    </message>
    <message>
      <source>Positive is down</source>
      <translation>Positivo hacia abajo</translation>
    </message>
    <message>
      <source>Negative is down</source>
      <translation>Negativo hacia abajo</translation>
    </message>
    <message>
      <source>From the vertical</source>
      <translation>Desde la vertical</translation>
    </message>
    <message>
      <source>Grid north</source>
      <translation>Norte de cuadrícula</translation>
    </message>
    <message>
      <source>True north</source>
      <translation>Norte verdadero</translation>
    </message>
    <message>
      <source>Overlaid</source>
      <translation>Superpuestas</translation>
    </message>
    <message>
      <source>One below another</source>
      <translation>Una bajo otra</translation>
    </message>
    <message>
      <source>Side by side</source>
      <translation>Una junto a otra</translation>
    </message>
    <message>
      <source>Slice one 3D model</source>
      <translation>Cortar un modelo 3D</translation>
    </message>
    <message>
      <source>Project, and model in 2D</source>
      <translation>Proyectar y modelar en 2D</translation>
    </message>
    <message>
      <source>Plan levels</source>
      <translation>Niveles en planta</translation>
    </message>
    <message>
      <source>East–west sections</source>
      <translation>Secciones este–oeste</translation>
    </message>
    <message>
      <source>North–south sections</source>
      <translation>Secciones norte–sur</translation>
    </message>
    <message>
      <source>US Letter</source>
      <translation>Carta</translation>
    </message>
    <message>
      <source>Tabloid (11 × 17 in)</source>
      <translation>Tabloide (11 × 17 pulg.)</translation>
    </message>
    <message>
      <source>Fixed</source>
      <translation>Fija</translation>
    </message>
    <message>
      <source>Global</source>
      <translation>Global</translation>
    </message>
    <message>
      <source>Local</source>
      <translation>Local</translation>
    </message>
    <message>
      <source>Partitioned</source>
      <translation>Por partes</translation>
    </message>
    <message>
      <source>Inferred</source>
      <translation>Inferida</translation>
    </message>
    <message>
      <source>No direction</source>
      <translation>Sin dirección</translation>
    </message>
    <message>
      <source>Constant</source>
      <translation>Constante</translation>
    </message>
    <message>
      <source>Linear</source>
      <translation>Lineal</translation>
    </message>
    <message>
      <source>Quadratic</source>
      <translation>Cuadrática</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>Cúbico</translation>
    </message>
    <message>
      <source>Gaussian</source>
      <translation>Gaussiano</translation>
    </message>
    <message>
      <source>Spherical</source>
      <translation>Esférico</translation>
    </message>
    <message>
      <source>Exponential</source>
      <translation>Exponencial</translation>
    </message>
    <message>
      <source>Multiquadric</source>
      <translation>Multicuádrico</translation>
    </message>
    <message>
      <source>Inverse multiquadric</source>
      <translation>Multicuádrico inverso</translation>
    </message>
    <message>
      <source>Thin plate</source>
      <translation>Placa delgada</translation>
    </message>
    <message>
      <source>By sample</source>
      <translation>Por muestra</translation>
    </message>
    <message>
      <source>By hole</source>
      <translation>Por sondeo</translation>
    </message>
    <message>
      <source>By block</source>
      <translation>Por bloque</translation>
    </message>
    <message>
      <source>Signed distance</source>
      <translation>Distancia con signo</translation>
    </message>
    <message>
      <source>CATEGORY_SETTINGS cannot be read at '{entry}'. Write it as: Ore: kernel=gaussian, range=200; Waste: mean=50</source>
      <translation>No se puede leer CATEGORY_SETTINGS en '{entry}'. Escríbalo así: Mineral: kernel=gaussian, range=200; Estéril: mean=50</translation>
    </message>
    <message>
      <source>{name} holds {kind} geometries, not points. Use a point layer, or make points from it first.</source>
      <translation>{name} contiene geometrías de tipo {kind}, no puntos. Use una capa de puntos o conviértala primero en puntos.</translation>
    </message>
    <message>
      <source>{name} cannot be opened as a raster file. Check the path, or save the layer as a GeoTIFF.</source>
      <translation>No se puede abrir {name} como archivo ráster. Revise la ruta o guarde la capa como GeoTIFF.</translation>
    </message>
    <message>
      <source>Local anisotropy</source>
      <translation>Anisotropía local</translation>
    </message>
    <message>
      <source>Points with the angles and ratios in use. Edit them and give them back as the anisotropy points.</source>
      <translation>Puntos con los ángulos y las razones en uso. Edítelos y vuelva a usarlos como puntos de anisotropía.</translation>
    </message>
    <message>
      <source>Rounds of refinement</source>
      <translation>Rondas de refinamiento</translation>
    </message>
    <message>
      <source>For each round and domain: cells changed, bodies and shape measure.</source>
      <translation>Por ronda y dominio: celdas modificadas, cuerpos e índice de forma.</translation>
    </message>
    <message>
      <source>Kriging variance</source>
      <translation>Varianza de kriging</translation>
    </message>
    <message>
      <source>For each field; in units of the sill.</source>
      <translation>Para cada campo; en unidades de la meseta.</translation>
    </message>
    <message>
      <source>Distance to the nearest sample</source>
      <translation>Distancia a la muestra más cercana</translation>
    </message>
    <message>
      <source>In map units. Control points do not count.</source>
      <translation>En unidades del mapa. Los puntos de control no cuentan.</translation>
    </message>
    <message>
      <source>No output was asked for, so nothing is saved. Name one of: {names}.</source>
      <translation>No se pidió ninguna salida, por lo que no se guarda nada. Indique una de estas: {names}.</translation>
    </message>
    <message>
      <source>{folder} also holds rasters that this run did not write: {names}.</source>
      <translation>{folder} también contiene rásteres que no se escribieron en esta ejecución: {names}.</translation>
    </message>
    <message>
      <source>{name} cannot be saved as '{suffix}' with its fields. Use .gpkg, and export from that.</source>
      <translation>No se puede guardar {name} como '{suffix}' con sus campos. Use .gpkg y exporte desde allí.</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <source>Each interval that was trimmed or not used, and why.</source>
      <translation>Cada intervalo que se recortó o no se usó, y el motivo.</translation>
    </message>
    <message>
      <source>Codes</source>
      <translation>Códigos</translation>
    </message>
    <message>
      <source>Each code with its length and holes. Fill in 'group', and give it as the groups.</source>
      <translation>Cada código con su longitud y sus sondajes. Complete 'group' y use la tabla como grupos de códigos.</translation>
    </message>
    <message>
      <source>A 3D line for each logged run of one category.</source>
      <translation>Una línea 3D por cada tramo registrado de una misma categoría.</translation>
    </message>
    <message>
      <source>Drillhole traces</source>
      <translation>Trazas de sondajes</translation>
    </message>
    <message>
      <source>Intervals used</source>
      <translation>Intervalos usados</translation>
    </message>
    <message>
      <source>Intervals reported</source>
      <translation>Intervalos con problemas</translation>
    </message>
    <message>
      <source>{name} is incomplete</source>
      <translation>{name} está incompleto</translation>
    </message>
    <message>
      <source>The layer '{layer}' is being edited, and this run would replace it. Stop editing it, or give the output another name.</source>
      <translation>La capa '{layer}' se está editando, y esta ejecución la reemplazaría. Termine la edición o asigne otro nombre a la salida.</translation>
    </message>
    <message>
      <source>Distances</source>
      <translation>Distancias</translation>
    </message>
    <message>
      <source>A band for each category: its signed distance, negative inside.</source>
      <translation>Una banda por categoría: su distancia con signo, negativa dentro.</translation>
    </message>
    <message>
      <source>Categories</source>
      <translation>Categorías</translation>
    </message>
    <message>
      <source>Codes from 1, in sorted order of the names; 0 is no data.</source>
      <translation>Códigos desde 1, en orden alfabético de los nombres; 0 es sin datos.</translation>
    </message>
    <message>
      <source>A polygon for each body, with its domain, code and area.</source>
      <translation>Un polígono por cuerpo, con su dominio, código y área.</translation>
    </message>
    <message>
      <source>Contacts</source>
      <translation>Contactos</translation>
    </message>
    <message>
      <source>Each boundary once, with the domain on its left and right.</source>
      <translation>Cada límite una sola vez, con el dominio a su izquierda y a su derecha.</translation>
    </message>
    <message>
      <source>Not logged</source>
      <translation>Sin registro</translation>
    </message>
    <message>
      <source>Far from any sample</source>
      <translation>Lejos de toda muestra</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>Marco</translation>
    </message>
    <message>
      <source>Title and end depths</source>
      <translation>Título y profundidades finales</translation>
    </message>
    <message>
      <source>Section lines</source>
      <translation>Líneas de sección</translation>
    </message>
    <message>
      <source>In view</source>
      <translation>A la vista</translation>
    </message>
    <message>
      <source>Section domains</source>
      <translation>Dominios de las secciones</translation>
    </message>
    <message>
      <source>Polygons as (distance along the line, elevation).</source>
      <translation>Polígonos como (distancia a lo largo de la línea, cota).</translation>
    </message>
    <message>
      <source>Section domains in 3D</source>
      <translation>Dominios de las secciones en 3D</translation>
    </message>
    <message>
      <source>The same polygons in their true position, for the 3D view.</source>
      <translation>Los mismos polígonos en su posición real, para la vista 3D.</translation>
    </message>
    <message>
      <source>Section contacts</source>
      <translation>Contactos de las secciones</translation>
    </message>
    <message>
      <source>Section holes</source>
      <translation>Sondeos de la sección</translation>
    </message>
    <message>
      <source>A line for each logged run within the width, projected onto each section.</source>
      <translation>Una línea por cada tramo registrado dentro del ancho, proyectada sobre cada sección.</translation>
    </message>
    <message>
      <source>Section frame</source>
      <translation>Marco de la sección</translation>
    </message>
    <message>
      <source>Axes, the ground, hatching far from the samples, and the labels of holes and ends.</source>
      <translation>Ejes, terreno, rayado lejos de las muestras, y rótulos de sondeos y extremos.</translation>
    </message>
    <message>
      <source>Sections as DXF</source>
      <translation>Secciones como DXF</translation>
    </message>
    <message>
      <source>The outlines of the domains in their true position, with a layer for each domain.</source>
      <translation>Los contornos de los dominios en su posición real, con una capa por dominio.</translation>
    </message>
    <message>
      <source>On the map, each with its name in 'section' and its 'half_width'.</source>
      <translation>En el mapa, cada una con su nombre en 'section' y su 'half_width'.</translation>
    </message>
    <message>
      <source>The samples within the width, projected onto each section.</source>
      <translation>Las muestras dentro del ancho, proyectadas sobre cada sección.</translation>
    </message>
    <message>
      <source>Section rasters</source>
      <translation>Rásteres de las secciones</translation>
    </message>
    <message>
      <source>A folder with a category and a distance GeoTIFF for each section.</source>
      <translation>Una carpeta con un GeoTIFF de categorías y otro de distancias por sección.</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>Techo</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>Base</translation>
    </message>
    <message>
      <source>Wrong</source>
      <translation>Incorrecto</translation>
    </message>
    <message>
      <source>Densities</source>
      <translation>Densidades</translation>
    </message>
    <message>
      <source>In tonnes per cubic metre: one number for all, or as ore=3.1; waste=2.7.</source>
      <translation>En toneladas por metro cúbico: un solo número para todo, o como mineral=3.1; estéril=2.7.</translation>
    </message>
    <message>
      <source>Rotation of the blocks</source>
      <translation>Giro de los bloques</translation>
    </message>
    <message>
      <source>In degrees clockwise about the vertical: the azimuth of their y axis, such as the strike.</source>
      <translation>En grados, en sentido horario sobre la vertical: el acimut de su eje y, por ejemplo el rumbo.</translation>
    </message>
    <message>
      <source>Share of each domain in each block</source>
      <translation>Proporción de cada dominio en cada bloque</translation>
    </message>
    <message>
      <source>Adds a column for each domain to the block model, from 0 to 1.</source>
      <translation>Añade al modelo de bloques una columna por dominio, de 0 a 1.</translation>
    </message>
    <message>
      <source>Tolerance of the surfaces</source>
      <translation>Tolerancia de las superficies</translation>
    </message>
    <message>
      <source>How far simplifying may move them. When unset, half the shortest side of a cell; 0 keeps every triangle.</source>
      <translation>Cuánto puede moverlas la simplificación. Si no se define, la mitad del lado más corto de una celda; 0 conserva todos los triángulos.</translation>
    </message>
    <message>
      <source>A row for each block as .csv, or a VTK image as .vti.</source>
      <translation>Una fila por bloque como .csv, o una imagen VTK como .vti.</translation>
    </message>
    <message>
      <source>VTK image (*.vti)</source>
      <translation>Imagen VTK (*.vti)</translation>
    </message>
    <message>
      <source>CSV (*.csv)</source>
      <translation>CSV (*.csv)</translation>
    </message>
    <message>
      <source>Surfaces</source>
      <translation>Superficies</translation>
    </message>
    <message>
      <source>A closed mesh for each domain, for the 3D view.</source>
      <translation>Una malla cerrada por dominio, para la vista 3D.</translation>
    </message>
    <message>
      <source>Surfaces as OBJ</source>
      <translation>Superficies como OBJ</translation>
    </message>
    <message>
      <source>The same meshes for other 3D programs.</source>
      <translation>Las mismas mallas para otros programas 3D.</translation>
    </message>
    <message>
      <source>Wavefront OBJ (*.obj)</source>
      <translation>Wavefront OBJ (*.obj)</translation>
    </message>
    <message>
      <source>Surfaces as DXF</source>
      <translation>Superficies como DXF</translation>
    </message>
    <message>
      <source>The same meshes for mine packages, with a layer for each domain.</source>
      <translation>Las mismas mallas para programas mineros, con una capa por dominio.</translation>
    </message>
    <message>
      <source>Open Mining Format</source>
      <translation>Open Mining Format</translation>
    </message>
    <message>
      <source>The surfaces, the block model and the holes in one file.</source>
      <translation>Las superficies, el modelo de bloques y los sondeos en un solo archivo.</translation>
    </message>
    <message>
      <source>3D viewer</source>
      <translation>Visor 3D</translation>
    </message>
    <message>
      <source>One HTML file that shows the model and the holes in a browser, offline.</source>
      <translation>Un archivo HTML que muestra el modelo y los sondeos en un navegador, sin conexión.</translation>
    </message>
    <message>
      <source>HTML (*.html)</source>
      <translation>HTML (*.html)</translation>
    </message>
    <message>
      <source>Fault surfaces</source>
      <translation>Superficies de falla</translation>
    </message>
    <message>
      <source>An open mesh for each fault.</source>
      <translation>Una malla abierta por falla.</translation>
    </message>
    <message>
      <source>The volume of each domain, and tonnes where densities are given.</source>
      <translation>El volumen de cada dominio, y su tonelaje si se indican densidades.</translation>
    </message>
    <message>
      <source>Category slices</source>
      <translation>Cortes de categorías</translation>
    </message>
    <message>
      <source>A band for each slice, named for its position; 0 is no data.</source>
      <translation>Una banda por corte, nombrada según su posición; 0 es sin datos.</translation>
    </message>
    <message>
      <source>Distance slices</source>
      <translation>Cortes de distancias</translation>
    </message>
    <message>
      <source>A folder with a GeoTIFF stack for each category.</source>
      <translation>Una carpeta con un GeoTIFF multibanda por categoría.</translation>
    </message>
    <message>
      <source>Block model for ParaView</source>
      <translation>Modelo de bloques para ParaView</translation>
    </message>
    <message>
      <source>The VTK image, where both formats are wanted from one run.</source>
      <translation>La imagen VTK, cuando se quieren ambos formatos en una sola ejecución.</translation>
    </message>
    <message>
      <source>Start of local anisotropy</source>
      <translation>Inicio de la anisotropía local</translation>
    </message>
    <message>
      <source>What refinement starts from when no ratios are given.</source>
      <translation>De qué parte el refinamiento cuando no se indican razones.</translation>
    </message>
    <message>
      <source>Anisotropy points</source>
      <translation>Puntos de anisotropía</translation>
    </message>
    <message>
      <source>The local anisotropy of an earlier run, edited or not. It is used as it is, without refinement.</source>
      <translation>La anisotropía local de una ejecución anterior, editada o no. Se usa tal cual, sin refinamiento.</translation>
    </message>
    <message>
      <source>Control points or polygons</source>
      <translation>Puntos o polígonos de control</translation>
    </message>
    <message>
      <source>Where you say which domain is there. They join the samples, marked as interpreted.</source>
      <translation>Lugares donde usted indica qué dominio hay. Se suman a las muestras, marcados como interpretados.</translation>
    </message>
    <message>
      <source>Category field of the control</source>
      <translation>Campo de categoría del control</translation>
    </message>
    <message>
      <source>Usual names are recognised when this is unset.</source>
      <translation>Si no se define, se reconocen los nombres habituales.</translation>
    </message>
    <message>
      <source>The domains that each belongs to, separated by semicolons. Empty means all.</source>
      <translation>Los dominios a los que pertenece cada una, separados por punto y coma. Vacío significa todos.</translation>
    </message>
    <message>
      <source>Orientations</source>
      <translation>Orientaciones</translation>
    </message>
    <message>
      <source>Points with a dip and a dip direction or strike. Without Z, they lie on the topography.</source>
      <translation>Puntos con buzamiento y dirección de buzamiento o rumbo. Sin Z, se sitúan sobre la topografía.</translation>
    </message>
    <message>
      <source>Dip field</source>
      <translation>Campo de manteo</translation>
    </message>
    <message>
      <source>Dip direction field</source>
      <translation>Campo de dirección de manteo</translation>
    </message>
    <message>
      <source>Strike field</source>
      <translation>Campo de rumbo</translation>
    </message>
    <message>
      <source>Instead of the dip direction. The plane dips to the right of its strike.</source>
      <translation>En lugar de la dirección de manteo. El plano mantea hacia la derecha de su rumbo.</translation>
    </message>
    <message>
      <source>Polarity field</source>
      <translation>Campo de polaridad</translation>
    </message>
    <message>
      <source>1 where the first domain named lies beneath the plane, -1 where it lies above, and empty where that is not known. In a sequence, -1 marks overturned beds.</source>
      <translation>1 si el primer dominio nombrado está bajo el plano, -1 si está encima, y vacío si se desconoce. En una secuencia, -1 indica capas invertidas.</translation>
    </message>
    <message>
      <source>Domain field of the orientations</source>
      <translation>Campo de dominio de las orientaciones</translation>
    </message>
    <message>
      <source>Tangents</source>
      <translation>Tangentes</translation>
    </message>
    <message>
      <source>Lines that boundaries run along, or points with the fields trend and plunge.</source>
      <translation>Líneas a lo largo de las cuales corren los límites, o puntos con los campos trend y plunge.</translation>
    </message>
    <message>
      <source>Domain field of the tangents</source>
      <translation>Campo de dominio de las tangentes</translation>
    </message>
    <message>
      <source>Known contacts</source>
      <translation>Contactos conocidos</translation>
    </message>
    <message>
      <source>Points or lines where two domains meet.</source>
      <translation>Puntos o líneas donde se encuentran dos dominios.</translation>
    </message>
    <message>
      <source>Domain fields of the contacts</source>
      <translation>Campos de dominio de los contactos</translation>
    </message>
    <message>
      <source>Two fields, or one with both names separated by a semicolon. When unset, 'left' and 'right', or 'domain'.</source>
      <translation>Dos campos, o uno con ambos nombres separados por punto y coma. Si no se define, 'left' y 'right', o 'domain'.</translation>
    </message>
    <message>
      <source>A raster with a band for each category, named by its description; negative inside.</source>
      <translation>Un ráster con una banda por categoría, nombrada por su descripción; negativa dentro.</translation>
    </message>
    <message>
      <source>Collars</source>
      <translation>Collares</translation>
    </message>
    <message>
      <source>A row a hole: its name and its x, y and z.</source>
      <translation>Una fila por sondaje: su nombre y sus coordenadas x, y, z.</translation>
    </message>
    <message>
      <source>Surveys</source>
      <translation>Mediciones de desviación</translation>
    </message>
    <message>
      <source>Hole, depth, azimuth and dip. Without it, holes follow the collar table's azimuth and dip, or are vertical.</source>
      <translation>Sondaje, profundidad, azimut y manteo. Sin esta tabla, los sondajes siguen el azimut y el manteo de la tabla de collares, o son verticales.</translation>
    </message>
    <message>
      <source>Intervals</source>
      <translation>Intervalos</translation>
    </message>
    <message>
      <source>Hole, from, to and the category; or only tops or bases; or a column of tops a unit.</source>
      <translation>Sondaje, desde, hasta y la categoría; o solo techos o bases; o una columna de techos por unidad.</translation>
    </message>
    <message>
      <source>The rock type or other category. When unset, one with a usual name, such as lith or GEOL_GEOL.</source>
      <translation>El tipo de roca u otra categoría. Si no se define, un campo con un nombre habitual, como lith o GEOL_GEOL.</translation>
    </message>
    <message>
      <source>Cut-offs</source>
      <translation>Leyes de corte</translation>
    </message>
    <message>
      <source>Make categories from a numeric field, such as 0.3 or 0.3; 1.5. A value on a cut-off goes to the class above.</source>
      <translation>Crean categorías a partir de un campo numérico, por ejemplo 0.3 o 0.3; 1.5. Un valor igual a una ley de corte va a la clase superior.</translation>
    </message>
    <message>
      <source>Names of the cut-off classes</source>
      <translation>Nombres de las clases por ley de corte</translation>
    </message>
    <message>
      <source>From the lowest up, such as waste; ore.</source>
      <translation>De menor a mayor, por ejemplo estéril; mineral.</translation>
    </message>
    <message>
      <source>Ignore runs shorter than</source>
      <translation>Ignorar tramos más cortos que</translation>
    </message>
    <message>
      <source>In map units. Touching intervals of one category count together.</source>
      <translation>En unidades del mapa. Los intervalos contiguos de una misma categoría cuentan juntos.</translation>
    </message>
    <message>
      <source>Sample spacing at contacts</source>
      <translation>Espaciamiento de muestras en los contactos</translation>
    </message>
    <message>
      <source>Between the two samples that flank a contact. Chosen from the data when unset.</source>
      <translation>Entre las dos muestras que flanquean un contacto. Si no se define, se elige a partir de los datos.</translation>
    </message>
    <message>
      <source>Greatest sample spacing</source>
      <translation>Espaciamiento máximo de muestras</translation>
    </message>
    <message>
      <source>Inside long intervals. Chosen from the data when unset.</source>
      <translation>Dentro de los intervalos largos. Si no se define, se elige a partir de los datos.</translation>
    </message>
    <message>
      <source>Sign of a downward dip</source>
      <translation>Signo de un manteo descendente</translation>
    </message>
    <message>
      <source>Auto keeps holes from rising above the highest collars, and sends most drilling down. With from_vertical, 0 is straight down.</source>
      <translation>La opción auto evita que los sondajes suban por encima de los collares más altos, y dirige hacia abajo la mayor parte de la perforación. Con from_vertical, 0 es vertical hacia abajo.</translation>
    </message>
    <message>
      <source>North of the azimuths</source>
      <translation>Norte de los azimuts</translation>
    </message>
    <message>
      <source>Auto is grid north, unless the field is named like azimuth_true.</source>
      <translation>La opción auto es el norte de cuadrícula, salvo que el campo tenga un nombre como azimuth_true.</translation>
    </message>
    <message>
      <source>Unit of depths</source>
      <translation>Unidad de las profundidades</translation>
    </message>
    <message>
      <source>Auto takes it from a header such as from_ft, or else from the CRS.</source>
      <translation>La opción auto la toma de un encabezado como from_ft o, en su defecto, del SRC.</translation>
    </message>
    <message>
      <source>Limits of the intervals</source>
      <translation>Límites de los intervalos</translation>
    </message>
    <message>
      <source>Depths down the hole, or elevations. Auto tells by their names and values.</source>
      <translation>Profundidades a lo largo del sondaje, o cotas. La opción auto lo deduce de sus nombres y valores.</translation>
    </message>
    <message>
      <source>Category of unlogged intervals</source>
      <translation>Categoría de los intervalos sin registro</translation>
    </message>
    <message>
      <source>Such as waste, where barren core was not assayed. When unset, they give no samples, and a domain may spread across them.</source>
      <translation>Por ejemplo, estéril, cuando no se analizó el testigo sin mineralización. Si no se define, no generan muestras y un dominio puede extenderse a través de ellos.</translation>
    </message>
    <message>
      <source>Hole field of the collars</source>
      <translation>Campo de sondaje de los collares</translation>
    </message>
    <message>
      <source>Also used for the other tables, where they have it.</source>
      <translation>También se usa en las otras tablas, si lo tienen.</translation>
    </message>
    <message>
      <source>Parent hole field</source>
      <translation>Campo de sondaje madre</translation>
    </message>
    <message>
      <source>The hole that a wedge leaves, and follows down to its own first survey.</source>
      <translation>El sondaje del que sale un ramal, y al que este sigue hasta su propia primera medición de desviación.</translation>
    </message>
    <message>
      <source>Hole field of the surveys</source>
      <translation>Campo de sondaje de las mediciones de desviación</translation>
    </message>
    <message>
      <source>Survey depth field</source>
      <translation>Campo de profundidad de las mediciones de desviación</translation>
    </message>
    <message>
      <source>Azimuth field</source>
      <translation>Campo de azimut</translation>
    </message>
    <message>
      <source>Hole field of the intervals</source>
      <translation>Campo de sondaje de los intervalos</translation>
    </message>
    <message>
      <source>From field</source>
      <translation>Campo Desde</translation>
    </message>
    <message>
      <source>To field</source>
      <translation>Campo Hasta</translation>
    </message>
    <message>
      <source>Fields of formation tops</source>
      <translation>Campos de techos de formaciones</translation>
    </message>
    <message>
      <source>For a table with a row a hole and a column a unit. Recognised when unset.</source>
      <translation>Para una tabla con una fila por sondaje y una columna por unidad. Si no se define, se reconocen.</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <source>Such as the project's name. It goes on every page.</source>
      <translation>Por ejemplo, el nombre del proyecto. Aparece en cada página.</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <source>The size of the pages, which lie on their side.</source>
      <translation>El tamaño de las páginas, que son apaisadas.</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Escala</translation>
    </message>
    <message>
      <source>2000 for 1:2000. When unset, the largest round scale that fits.</source>
      <translation>2000 para 1:2000. Si no se define, la mayor escala redonda que quepa.</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>Figura</translation>
    </message>
    <message>
      <source>A PDF with a page a section or map. As SVG or PNG, each further section is a file beside it.</source>
      <translation>Un PDF con una página por sección o mapa. En SVG o PNG, cada sección adicional es un archivo a su lado.</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>Tamaño de celda</translation>
    </message>
    <message>
      <source>In map units (metres for a layer in degrees). Chosen from the data when unset.</source>
      <translation>En unidades del mapa (metros para una capa en grados). Si no se define, se elige a partir de los datos.</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <source>When unset, that of the mask, or else of the samples with a margin.</source>
      <translation>Si no se define, la de la máscara o, en su defecto, la de las muestras más un margen.</translation>
    </message>
    <message>
      <source>Mask</source>
      <translation>Máscara</translation>
    </message>
    <message>
      <source>Model only within these polygons.</source>
      <translation>Modela solo dentro de estos polígonos.</translation>
    </message>
    <message>
      <source>Maximum distance from a sample</source>
      <translation>Distancia máxima a una muestra</translation>
    </message>
    <message>
      <source>Places farther than this from every sample get no domain.</source>
      <translation>Los lugares a mayor distancia de todas las muestras quedan sin dominio.</translation>
    </message>
    <message>
      <source>Groups of codes</source>
      <translation>Grupos de códigos</translation>
    </message>
    <message>
      <source>A table with the fields code and group, such as the codes of Samples from drillholes once filled in. Each code is modelled as its group.</source>
      <translation>Una tabla con los campos code y group, como los códigos de Muestras a partir de sondajes una vez completados. Cada código se modela como su grupo.</translation>
    </message>
    <message>
      <source>Colours</source>
      <translation>Colores</translation>
    </message>
    <message>
      <source>A table of categories with a field colour, such as #e8b04a, or with red, green and blue. When unset, a layer that is styled by category gives its own.</source>
      <translation>Una tabla de categorías con un campo colour, como #e8b04a, o con red, green y blue. Si no se define, una capa con estilo por categorías da los suyos.</translation>
    </message>
    <message>
      <source>A file from Fit variograms. It takes the place of the kernel and anisotropy.</source>
      <translation>Un archivo de Ajustar variogramas. Reemplaza al núcleo y a la anisotropía.</translation>
    </message>
    <message>
      <source>Settings by category</source>
      <translation>Ajustes por categoría</translation>
    </message>
    <message>
      <source>Where a category differs, as in: Ore: kernel=gaussian, range=200; Dyke: azimuth=40, ratio_minor=0.2</source>
      <translation>Cuando una categoría difiere, como en: Mineral: kernel=gaussian, range=200; Dique: azimuth=40, ratio_minor=0.2</translation>
    </message>
    <message>
      <source>How a sample's influence changes with distance. Linear needs no tuning; gaussian, thin_plate and cubic give rounder shapes.</source>
      <translation>Cómo cambia la influencia de una muestra con la distancia. El núcleo linear no necesita ajustes; gaussian, thin_plate y cubic dan formas más redondeadas.</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>Alcance</translation>
    </message>
    <message>
      <source>The practical range along the major axis, in map units (metres for a layer in degrees). Chosen from the data when unset.</source>
      <translation>El alcance práctico a lo largo del eje mayor, en unidades del mapa (metros para una capa en grados). Si no se define, se elige a partir de los datos.</translation>
    </message>
    <message>
      <source>The height of the variogram's structure, without the nugget. 1 when unset.</source>
      <translation>La altura de la estructura del variograma, sin el efecto pepita. Si no se define, 1.</translation>
    </message>
    <message>
      <source>Smooths the field, which then need not honour every sample. In the units of the sill. When unset, 0 unless the kernel needs one to be stable.</source>
      <translation>Suaviza el campo, que entonces puede no respetar todas las muestras. En unidades de la meseta. Si no se define, 0, salvo que el núcleo lo necesite para ser estable.</translation>
    </message>
    <message>
      <source>Drift</source>
      <translation>Deriva</translation>
    </message>
    <message>
      <source>The trend far from the samples. Constant is ordinary kriging; none is simple kriging around the mean.</source>
      <translation>La tendencia lejos de las muestras. La opción constant es kriging ordinario; none es kriging simple en torno a la media.</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <source>The value far from the samples when the drift is none. 0 when unset.</source>
      <translation>El valor lejos de las muestras cuando la deriva es none. Si no se define, 0.</translation>
    </message>
    <message>
      <source>Solver</source>
      <translation>Método de resolución</translation>
    </message>
    <message>
      <source>Global is exact, and slow past 10,000 samples. Partitioned takes millions and stays close to it. Auto chooses between them. Local krigs in a moving neighbourhood.</source>
      <translation>La opción global es exacta, y lenta con más de 10 000 muestras; partitioned admite millones y se le aproxima mucho; auto elige entre ambas; local hace kriging en una vecindad móvil.</translation>
    </message>
    <message>
      <source>Neighbours</source>
      <translation>Vecinos</translation>
    </message>
    <message>
      <source>For the local solver, shared among quadrants or octants. When unset, 32 in 2D and 48 in 3D.</source>
      <translation>Para el método de resolución local, repartidos entre cuadrantes u octantes. Si no se define, 32 en 2D y 48 en 3D.</translation>
    </message>
    <message>
      <source>Tolerance of the evaluation</source>
      <translation>Tolerancia de la evaluación</translation>
    </message>
    <message>
      <source>The greatest error, as a share of each field's range. 0.0001 when unset; 0 is exact and slow.</source>
      <translation>El error máximo, como proporción del rango de cada campo. Si no se define, 0.0001; 0 es exacto y lento.</translation>
    </message>
    <message>
      <source>Anisotropy</source>
      <translation>Anisotropía</translation>
    </message>
    <message>
      <source>Fixed uses the angles and ratios below, and is isotropic without them. This step infers none.</source>
      <translation>La opción fixed usa los ángulos y las razones de abajo, y es isótropa sin ellos. Este paso no infiere ninguna anisotropía.</translation>
    </message>
    <message>
      <source>Auto chooses among none, global, local and unfolding the beds, by cross-validation. Fixed uses the angles and ratios below. Global infers one direction; local follows folds.</source>
      <translation>La opción auto elige entre ninguna, global, local y el despliegue de los estratos, por validación cruzada; fixed usa los ángulos y las razones de abajo; global infiere una dirección; local sigue los pliegues.</translation>
    </message>
    <message>
      <source>In degrees clockwise from north.</source>
      <translation>En grados, en sentido horario desde el norte.</translation>
    </message>
    <message>
      <source>0.5 makes bodies twice as long along the trend as across it.</source>
      <translation>0.5 hace los cuerpos el doble de largos en esa dirección que a través.</translation>
    </message>
    <message>
      <source>In degrees, positive down.</source>
      <translation>En grados, positivo hacia abajo.</translation>
    </message>
    <message>
      <source>In degrees; positive lowers the side to the right of the trend. With a level long axis along strike, this is the dip.</source>
      <translation>En grados; un valor positivo baja el lado derecho. Con un eje largo horizontal según el rumbo, es el buzamiento.</translation>
    </message>
    <message>
      <source>0.01 suits flat beds that are a hundred times wider than they are thick.</source>
      <translation>0.01 sirve para estratos horizontales cuyo ancho es cien veces su espesor.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>A single HTML file that opens offline.</source>
      <translation>Un único archivo HTML que se abre sin conexión.</translation>
    </message>
    <message>
      <source>Fitted model</source>
      <translation>Modelo ajustado</translation>
    </message>
    <message>
      <source>A saved model, in place of the samples and their settings. Any samples, control or orientations given with it are added, and it is refitted with the choices that it made.</source>
      <translation>Un modelo guardado, en lugar de las muestras y sus ajustes. Las muestras, controles u orientaciones que se indiquen con él se agregan, y se reajusta con las elecciones que ya hizo.</translation>
    </message>
    <message>
      <source>An .idm file, for any algorithm that takes a fitted model.</source>
      <translation>Un archivo .idm, para cualquier algoritmo que acepte un modelo ajustado.</translation>
    </message>
    <message>
      <source>Saved model</source>
      <translation>Modelo guardado</translation>
    </message>
    <message>
      <source>Implicit Domains model (*.idm)</source>
      <translation>Modelo de Implicit Domains (*.idm)</translation>
    </message>
    <message>
      <source>Hole field</source>
      <translation>Campo de sondaje</translation>
    </message>
    <message>
      <source>Holes are left out whole in cross-validation. When unset, a field with a usual name; without one, holes are recognised from the geometry.</source>
      <translation>En la validación cruzada, los sondajes se excluyen completos. Si no se define, un campo con un nombre habitual; si no lo hay, los sondajes se reconocen por la geometría.</translation>
    </message>
    <message>
      <source>Units that cut the others, youngest first</source>
      <translation>Unidades que cortan a las demás, de más joven a más antigua</translation>
    </message>
    <message>
      <source>Categories that cut the others, youngest first, separated by semicolons. Join those of one age with +, as in: Cover; Dyke + Sill.</source>
      <translation>Categorías que cortan a las demás, de la más joven a la más antigua, separadas por punto y coma. Una con + las de la misma edad, como en: Cobertura; Dique + Sill.</translation>
    </message>
    <message>
      <source>Beds in order, youngest first</source>
      <translation>Capas en orden, desde la más joven</translation>
    </message>
    <message>
      <source>Conformable units or seams, separated by semicolons; or auto, to infer their order. They stay in order, and pinch out where holes lack them.</source>
      <translation>Unidades concordantes o mantos, separados por punto y coma; o auto, para deducir su orden. Guardan el orden, y se acuñan donde faltan en los sondeos.</translation>
    </message>
    <message>
      <source>Veins and dykes</source>
      <translation>Vetas y diques</translation>
    </message>
    <message>
      <source>Categories that are each one thin sheet, separated by semicolons.</source>
      <translation>Categorías que son, cada una, una sola lámina delgada, separadas por punto y coma.</translation>
    </message>
    <message>
      <source>Keep the logged proportions</source>
      <translation>Conservar las proporciones registradas</translation>
    </message>
    <message>
      <source>Gives patchy domains their unbiased size, by moving contacts between the holes. Fewer places are then right.</source>
      <translation>Da a los dominios discontinuos su tamaño insesgado, desplazando los contactos entre los sondajes. Se aciertan entonces menos lugares.</translation>
    </message>
    <message>
      <source>Ground without a DEM</source>
      <translation>Terreno sin un DEM</translation>
    </message>
    <message>
      <source>Auto cuts a 3D model of holes at a surface through their collars.</source>
      <translation>Auto recorta un modelo 3D de sondajes con una superficie que pasa por sus collares.</translation>
    </message>
    <message>
      <source>Lines on the map, or with Z down sections. Optional fields: name, dip, dip_direction, throw and sealed_by. Without a dip they are vertical, and without a throw it is estimated.</source>
      <translation>Líneas en el mapa, o con Z en secciones. Campos opcionales: name, dip, dip_direction, throw y sealed_by. Sin buzamiento son verticales, y sin salto este se estima.</translation>
    </message>
    <message>
      <source>Points with Z, or a table of hole and depth, where holes cross a fault. The field name joins them to each other and to a line.</source>
      <translation>Puntos con Z, o una tabla de sondeo y profundidad, donde los sondeos cruzan una falla. El campo name los une entre sí y con una línea.</translation>
    </message>
    <message>
      <source>Faults picked in holes</source>
      <translation>Fallas marcadas en sondeos</translation>
    </message>
    <message>
      <source>A line for each fault, with the sense and the throw that were found.</source>
      <translation>Una línea por falla, con el sentido y el salto hallados.</translation>
    </message>
    <message>
      <source>Fault throws</source>
      <translation>Saltos de falla</translation>
    </message>
    <message>
      <source>The samples that contradict the sequence or a fault, and odd intercepts of veins.</source>
      <translation>Las muestras que contradicen la secuencia o una falla, y las intersecciones anómalas de vetas.</translation>
    </message>
    <message>
      <source>Conflicts</source>
      <translation>Conflictos</translation>
    </message>
    <message>
      <source>A DEM in any CRS. A map, dips and faults without elevations lie on it.</source>
      <translation>Un MDE en cualquier SRC. Sobre él se sitúan un mapa, los buzamientos y las fallas sin cotas.</translation>
    </message>
    <message>
      <source>Merge bodies smaller than</source>
      <translation>Fusionar cuerpos menores que</translation>
    </message>
    <message>
      <source>An area, or for voxels a volume, in map units.</source>
      <translation>Un área o, para vóxeles, un volumen, en unidades del mapa.</translation>
    </message>
    <message>
      <source>Merge bodies that hold no sample</source>
      <translation>Fusionar cuerpos sin muestras</translation>
    </message>
    <message>
      <source>They join the neighbour with which they share most boundary.</source>
      <translation>Se unen al vecino con el que comparten el límite más extenso.</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>Muestras</translation>
    </message>
    <message>
      <source>For a table without geometry. Usual names are recognised when this is unset.</source>
      <translation>Para una tabla sin geometría. Si no se define, se reconocen los nombres habituales.</translation>
    </message>
    <message>
      <source>X field</source>
      <translation>Campo X</translation>
    </message>
    <message>
      <source>Y field</source>
      <translation>Campo Y</translation>
    </message>
    <message>
      <source>Z field</source>
      <translation>Campo Z</translation>
    </message>
    <message>
      <source>The elevation, for a table or for points without Z.</source>
      <translation>La cota, para una tabla o para puntos sin Z.</translation>
    </message>
    <message>
      <source>Unit of elevations</source>
      <translation>Unidad de las cotas</translation>
    </message>
    <message>
      <source>Auto takes it from a header such as elevation_ft, or else from the CRS.</source>
      <translation>La opción auto la toma de un encabezado como elevation_ft o, en su defecto, del SRC.</translation>
    </message>
    <message>
      <source>Numbers that mean no value</source>
      <translation>Números que significan sin valor</translation>
    </message>
    <message>
      <source>Separated by semicolons. -9999, -999.25 and their like are found without this; the word none turns that off.</source>
      <translation>Separados por punto y coma. -9999, -999.25 y similares se detectan sin indicarlos; la palabra none desactiva esa detección.</translation>
    </message>
    <message>
      <source>Unit of a local grid</source>
      <translation>Unidad de un sistema de coordenadas local</translation>
    </message>
    <message>
      <source>Of x and y where there is no CRS. Auto takes it from the headers, or else metres.</source>
      <translation>De x e y cuando no hay SRC. La opción auto la toma de los encabezados o, en su defecto, usa metros.</translation>
    </message>
    <message>
      <source>Encoding of text tables</source>
      <translation>Codificación de las tablas de texto</translation>
    </message>
    <message>
      <source>Such as windows-1252 or gbk, for files given by their path. Detected when unset.</source>
      <translation>Por ejemplo, windows-1252 o gbk, para archivos indicados por su ruta. Si no se define, se detecta.</translation>
    </message>
    <message>
      <source>Decimal mark of text tables</source>
      <translation>Separador decimal de las tablas de texto</translation>
    </message>
    <message>
      <source>Only needed where a number such as 1,234 could be read either way.</source>
      <translation>Solo es necesario cuando un número como 1,234 podría leerse de ambas formas.</translation>
    </message>
    <message>
      <source>{axis} field of the second layer</source>
      <translation>Campo {axis} de la segunda capa</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>SRC de las coordenadas</translation>
    </message>
    <message>
      <source>For a table or layer that does not state its own.</source>
      <translation>Para una tabla o capa que no declara el suyo.</translation>
    </message>
    <message>
      <source>The rock type, ore or waste, soil class or other category. When unset, a field with a usual name, such as lith or unit.</source>
      <translation>La litología, mineral o estéril, clase de suelo u otra categoría. Si no se define, un campo de nombre habitual, como lith o unit.</translation>
    </message>
    <message>
      <source>Points, a table with coordinate fields, or the polygons of a geological map.</source>
      <translation>Puntos, una tabla con campos de coordenadas, o los polígonos de un mapa geológico.</translation>
    </message>
    <message>
      <source>Codes to ignore</source>
      <translation>Códigos por ignorar</translation>
    </message>
    <message>
      <source>Codes that mean 'not logged', separated by commas or semicolons, such as -9, NR.</source>
      <translation>Códigos que significan 'sin registro', separados por comas o punto y coma, como -9, NR.</translation>
    </message>
    <message>
      <source>Keep categories apart that differ only in case</source>
      <translation>Distinguir categorías que solo difieren en mayúsculas y minúsculas</translation>
    </message>
    <message>
      <source>For map codes such as Qa and QA.</source>
      <translation>Para códigos de mapa como Qa y QA.</translation>
    </message>
    <message>
      <source>Target category</source>
      <translation>Categoría objetivo</translation>
    </message>
    <message>
      <source>Model this one category against all the rest.</source>
      <translation>Modela solo esta categoría frente a todas las demás.</translation>
    </message>
    <message>
      <source>Work in 3D where the points have Z</source>
      <translation>Trabajar en 3D si los puntos tienen Z</translation>
    </message>
    <message>
      <source>Turn this off for a map from points that have elevations.</source>
      <translation>Desactívelo para obtener un mapa a partir de puntos con cota.</translation>
    </message>
    <message>
      <source>A section for each line, straight or bent, seen with its start on the left.</source>
      <translation>Una sección por línea, recta o quebrada, vista con su inicio a la izquierda.</translation>
    </message>
    <message>
      <source>When unset, lines are laid out from the holes.</source>
      <translation>Si no se define, las líneas se trazan a partir de los sondeos.</translation>
    </message>
    <message>
      <source>Azimuth of the sections</source>
      <translation>Acimut de las secciones</translation>
    </message>
    <message>
      <source>In degrees from the y axis. When unset, along the fences of holes, or across strike.</source>
      <translation>En grados desde el eje y. Si no se define, según las filas de sondeos o transversal al rumbo.</translation>
    </message>
    <message>
      <source>Spacing of the sections</source>
      <translation>Espaciado de las secciones</translation>
    </message>
    <message>
      <source>When unset, up to eight sections go through the fullest rows of holes.</source>
      <translation>Si no se define, hasta ocho secciones pasan por las filas con más sondeos.</translation>
    </message>
    <message>
      <source>Sections through these holes</source>
      <translation>Secciones por estos sondeos</translation>
    </message>
    <message>
      <source>Commas between holes, and semicolons between sections: DH01, DH04; DH09, DH12.</source>
      <translation>Comas entre sondeos y punto y coma entre secciones: DH01, DH04; DH09, DH12.</translation>
    </message>
    <message>
      <source>Section width, to either side</source>
      <translation>Ancho de la sección, a cada lado</translation>
    </message>
    <message>
      <source>How far from a line holes and samples are projected onto it. When unset, it suits the holes; for lines of your own it is a twentieth of the longest.</source>
      <translation>Hasta qué distancia de una línea se proyectan sondeos y muestras. Si no se define, se ajusta a los sondeos; con líneas propias es un veinteavo de la más larga.</translation>
    </message>
    <message>
      <source>Elevations are multiplied by this. When unset, it suits the section's shape, but Model sections keeps the layers of your own lines true to scale.</source>
      <translation>Las cotas se multiplican por este valor. Si no se define, se ajusta a la forma de la sección, pero Modelar secciones mantiene a escala real las capas de líneas propias.</translation>
    </message>
    <message>
      <source>Layout of several sections</source>
      <translation>Disposición de varias secciones</translation>
    </message>
    <message>
      <source>Overlaid keeps true coordinates, and shows one section at a time. The others shift the sections apart, to be seen together.</source>
      <translation>La superpuesta conserva las coordenadas reales y muestra una sección a la vez. Las demás separan las secciones para verlas juntas.</translation>
    </message>
    <message>
      <source>Section name field</source>
      <translation>Campo de nombre de sección</translation>
    </message>
    <message>
      <source>When unset, a field called 'section' or 'name', or else the feature's id.</source>
      <translation>Si no se define, un campo llamado 'section' o 'name' o, en su defecto, el id del objeto.</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Malla</translation>
    </message>
    <message>
      <source>Interpretation</source>
      <translation>Interpretación</translation>
    </message>
    <message>
      <source>Dips</source>
      <translation>Buzamientos</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Dirección</translation>
    </message>
    <message>
      <source>Sampling</source>
      <translation>Muestreo</translation>
    </message>
    <message>
      <source>Fields</source>
      <translation>Campos</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tablas</translation>
    </message>
    <message>
      <source>Interpolation</source>
      <translation>Interpolación</translation>
    </message>
    <message>
      <source>Topography</source>
      <translation>Topografía</translation>
    </message>
    <message>
      <source>Unit of the topography's heights</source>
      <translation>Unidad de las cotas de la topografía</translation>
    </message>
    <message>
      <source>Auto takes the one that the DEM states, or that fits the holes, or else the map's.</source>
      <translation>La opción auto toma la que declara el MDE, o la que concuerda con los sondajes o, en su defecto, la del mapa.</translation>
    </message>
    <message>
      <source>Cell height</source>
      <translation>Altura de celda</translation>
    </message>
    <message>
      <source>When unset, the cell size if that is given; else chosen from the data.</source>
      <translation>Si no se define, el tamaño de celda, si se indicó; de lo contrario, se elige a partir de los datos.</translation>
    </message>
    <message>
      <source>Lowest elevation</source>
      <translation>Cota mínima</translation>
    </message>
    <message>
      <source>When unset, just below the samples.</source>
      <translation>Si no se define, justo debajo de las muestras.</translation>
    </message>
    <message>
      <source>Highest elevation</source>
      <translation>Cota máxima</translation>
    </message>
    <message>
      <source>When unset, the top of the topography, or else just above the samples.</source>
      <translation>Si no se define, el punto más alto de la topografía o, en su defecto, justo encima de las muestras.</translation>
    </message>
    <message>
      <source>Implicit Domains</source>
      <translation>Implicit Domains</translation>
    </message>
    <message>
      <source>Drawn contacts</source>
      <translation>Contactos dibujados</translation>
    </message>
    <message>
      <source>Drawn control</source>
      <translation>Control dibujado</translation>
    </message>
    <message>
      <source>Drawn faults</source>
      <translation>Fallas dibujadas</translation>
    </message>
    <message>
      <source>{path} cannot be written: {reason}. Check the folder.</source>
      <translation>No se puede escribir {path}: {reason}. Revise la carpeta.</translation>
    </message>
    <message>
      <source>Between</source>
      <translation>Entre</translation>
    </message>
    <message>
      <source>And</source>
      <translation>Y</translation>
    </message>
    <message>
      <source>Domain</source>
      <translation>Dominio</translation>
    </message>
    <message>
      <source>The edits of '{layer}' cannot be saved: {reason} Save or discard them.</source>
      <translation>No se pueden guardar los cambios de '{layer}': {reason} Guárdelos o descártelos.</translation>
    </message>
    <message>
      <source>A shape of '{layer}' lacks a domain, or has the same on both sides. Set it in the attribute table.</source>
      <translation>A una forma de '{layer}' le falta un dominio, o tiene el mismo a ambos lados. Defínalo en la tabla de atributos.</translation>
    </message>
    <message>
      <source>Outcrops</source>
      <translation>Afloramientos</translation>
    </message>
    <message>
      <source>Basin intervals</source>
      <translation>Intervalos de la cuenca</translation>
    </message>
    <message>
      <source>Basin faults</source>
      <translation>Fallas de la cuenca</translation>
    </message>
    <message>
      <source>Valley map</source>
      <translation>Mapa del valle</translation>
    </message>
    <message>
      <source>Valley dips</source>
      <translation>Buzamientos del valle</translation>
    </message>
    <message>
      <source>Valley section line</source>
      <translation>Línea de sección del valle</translation>
    </message>
    <message>
      <source>Valley topography</source>
      <translation>Topografía del valle</translation>
    </message>
    <message>
      <source>Implicit Domains examples</source>
      <translation>Ejemplos de Implicit Domains</translation>
    </message>
    <message>
      <source>Load example data</source>
      <translation>Cargar datos de ejemplo</translation>
    </message>
    <message>
      <source>Load an AGS file…</source>
      <translation>Cargar un archivo AGS…</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <source>Implicit Domains: example models</source>
      <translation>Implicit Domains: modelos de ejemplo</translation>
    </message>
    <message>
      <source>The previous section</source>
      <translation>La sección anterior</translation>
    </message>
    <message>
      <source>The next section</source>
      <translation>La sección siguiente</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Sección</translation>
    </message>
    <message>
      <source>Show this section.</source>
      <translation>Mostrar esta sección.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Show the map.</source>
      <translation>Mostrar el mapa.</translation>
    </message>
    <message>
      <source>3D</source>
      <translation>3D</translation>
    </message>
    <message>
      <source>Open a 3D view. The legend hides domains.</source>
      <translation>Abrir una vista 3D. La leyenda oculta dominios.</translation>
    </message>
    <message>
      <source>Draw a contact</source>
      <translation>Dibujar un contacto</translation>
    </message>
    <message>
      <source>Click along it, end with a right click, and name its two domains.</source>
      <translation>Haga clic a lo largo de él, termine con clic derecho y nombre sus dos dominios.</translation>
    </message>
    <message>
      <source>Draw a domain</source>
      <translation>Dibujar un dominio</translation>
    </message>
    <message>
      <source>Click around it, end with a right click, and name its domain.</source>
      <translation>Haga clic a su alrededor, termine con clic derecho y nombre su dominio.</translation>
    </message>
    <message>
      <source>Draw a fault</source>
      <translation>Dibujar una falla</translation>
    </message>
    <message>
      <source>Click along it, and end with a right click. Lines of one name are one fault.</source>
      <translation>Haga clic a lo largo de ella, y termine con un clic derecho. Las líneas con el mismo nombre son una sola falla.</translation>
    </message>
    <message>
      <source>Update</source>
      <translation>Actualizar</translation>
    </message>
    <message>
      <source>Refit the model with what is drawn, and renew its layers and files.</source>
      <translation>Reajustar el modelo con lo dibujado, y renovar sus capas y archivos.</translation>
    </message>
    <message>
      <source>Open the figure</source>
      <translation>Abrir la figura</translation>
    </message>
    <message>
      <source>Print layout</source>
      <translation>Composición de impresión</translation>
    </message>
    <message>
      <source>An atlas of the sections, to edit.</source>
      <translation>Un atlas editable de las secciones.</translation>
    </message>
    <message>
      <source>These layers were temporary, and are empty now. Update fills them again. To keep them with the project, give the outputs files.</source>
      <translation>Estas capas eran temporales, y ahora están vacías. Actualizar las vuelve a llenar. Para conservarlas con el proyecto, guarde las salidas en archivos.</translation>
    </message>
    <message>
      <source>The model is updated. Its warnings are in the log panel.</source>
      <translation>El modelo está actualizado. Sus avisos están en el panel de registro.</translation>
    </message>
    <message>
      <source>The model is updated.</source>
      <translation>El modelo está actualizado.</translation>
    </message>
    <message>
      <source>A print layout needs the section frame. Run again with that output.</source>
      <translation>Una composición necesita el marco de la sección. Ejecute de nuevo con esa salida.</translation>
    </message>
    <message>
      <source>Map and 3D</source>
      <translation>Mapa y 3D</translation>
    </message>
    <message>
      <source>The fitted model of this run is gone, as QGIS was closed. Run it again.</source>
      <translation>El modelo ajustado de esta ejecución ya no existe, porque se cerró QGIS. Ejecútela de nuevo.</translation>
    </message>
  </context>
</TS>
