<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <!-- Model-translated. No native speaker has reviewed this file. -->
  <context>
    <name>ImplicitDomains</name>
    <message>
      <source>The variogram has a model for each of {names}. Give one, as in read_variograms(path)[name].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are too few holes or samples to infer an overall anisotropy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>isotropic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>global</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>global by category</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>local</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} whole holes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} samples or tight clusters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross-validation, leaving out {units}, scores: {scores}. A global anisotropy leaves {share:.0%} of the indicators' isotropic error. Chosen: {best}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Local anisotropy needs one anisotropy for each point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set ANISOTROPY=global.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Local anisotropy: {rounds} round(s) of refinement in {parts:,} parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Local anisotropy: taken from {count:,} given point(s).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinates must be numbers: {error}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinates need a row a point and 2 or 3 columns, but their shape is {shape}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model is {model}D but the points are {points}D. Give both the same axes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some coordinates are NaN or infinite, first in row {row}. Remove those points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A coordinate is {value:g}, beyond any map. If it means 'no data', leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are too few holes or samples to leave any out, so the uncertainty cannot be calibrated. Add samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>LAGS must be a whole number from 3 to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An indicator model needs a TARGET. Use one of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SPREAD must be from 0 to 0.5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The nearest-neighbour model has {share:.1%} of the ground in '{target}'. A cut at {level:.3f} matches that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>REALIZATIONS must be a whole number from 1 to {most:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SEED must be a whole number from 0 to 4,294,967,295.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MISCLASSIFIED is a share, and must be between 0 and 0.5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Band: C = {band:.4g}. Beyond it, {missed:.1%} of left-out samples are on the wrong side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only {count} holes or samples could be left out, so the calibration is rough.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FOLDS must be a whole number from 2 to {most:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>BLOCK_SIZE has no effect unless METHOD is block.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>single samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>blocks {size:.4g} across</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>whole holes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No holes can be recognised in the samples. Set HOLE_FIELD, or another METHOD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>samples or tight clusters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All samples are in one hole or block, so none can be left out. Set METHOD=sample, or a smaller BLOCK_SIZE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leaving out {units}: {count:,} of them, in {folds} folds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model lacks these categories of the validation points: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} validation point(s) are also samples, which flatters the score.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>STRUCTURES must be 1, 2 or 3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are too few pairs of samples to fit a variogram. Use a larger LAG, or model without VARIOGRAM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Merged {count:,} small or unsampled bodies into their neighbours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} small or unsampled bodies have no other neighbour, and stay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Local anisotropy cannot be combined with {obstacle}. Set ANISOTROPY=global, or do without.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The given angles and ratios are the starting point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The angles have no effect without RATIO_MINOR or, in 3D, RATIO_VERTICAL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ANISOTROPY is one setting for all categories. Give a category its own angles and ratios instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>LOCAL_START has no effect unless ANISOTROPY is local.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ANISOTROPY_POINTS needs ANISOTROPY=local or auto.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>VARIOGRAM brings its own anisotropy. Clear it, or set ANISOTROPY=fixed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>orientations or tangents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>settings by category</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fitting {names}:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MASK and MAX_DISTANCE leave no cell of the grid. Check that the mask overlaps the samples and EXTENT, or use a larger MAX_DISTANCE or a smaller CELL_SIZE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TARGET and HIERARCHY cannot be used together. Clear one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HIERARCHY names '{name}' twice. Keep one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} contact point(s) lie on a sample, which is used instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A polarity needs the domain that it faces out of. Orientations that name none are used without theirs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} sample(s) lie outside the modelled cells. They still shape the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The nugget smooths {count:,} sample(s) into another domain. A smaller NUGGET honours more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} of {total:,} samples are not honoured, as the grid is too coarse or their body was merged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid is too coarse to honour {count:,} of {total:,} samples: their cells have another category. Smaller cells honour more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid is too coarse to honour 0 of {total:,} samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model has not been fitted. Call fit() first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section '{name}': {count:,} samples within {width:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On section '{name}', projected samples disagree at {count:,} place(s). The commonest category there is kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Orientations and tangents that point through a section are not used on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be '{value}'. Use one of: {choices}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} must be a finite number, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} must be greater than 0, not {value:g}. Leave it unset for the default.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} must be 0 or more, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A grid's lower, upper and shape need 2 numbers each, or 3 each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A grid's upper edges {upper} must be finite and above the lower, {lower}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A grid's shape must be whole numbers from 1 up, not {shape}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid would have {cells:.3g} cells; the limit is {most:,}. Use a larger CELL_SIZE or a smaller EXTENT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The top of the model ({high:g}) is not above its base ({low:g}). Check Z_MIN, Z_MAX and the units of TOPOGRAPHY.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} must be between {low:g} and {high:g}, not {value:g}. Use 1 for no anisotropy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DIP, PLUNGE and RATIO_VERTICAL have no effect on a 2D model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The angles have no effect while the ratios are 1. Set RATIO_MINOR or, in 3D, RATIO_VERTICAL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anisotropy: none (isotropic).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ratios were given, so ANISOTROPY=auto uses them as fixed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anisotropy: azimuth {azimuth:g}, minor ratio {ratio_minor:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anisotropy: azimuth {azimuth:g}, dip {dip:g}, plunge {plunge:g}, minor ratio {ratio_minor:g}, vertical ratio {ratio_vertical:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A setting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{parameter} names '{name}', which is not among the categories: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {kernel} kernel cannot be fitted to these samples. Use the linear kernel, a shorter RANGE or a NUGGET.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ANISOTROPY={mode} is inferred from categories. To interpolate values, give fixed angles and ratios.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MEAN must be one number, or one for each field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field swings far beyond the sample values. Use a shorter RANGE, a larger NUGGET or the linear kernel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For so many samples, the variance comes from each place's neighbours, and is slightly high. SOLVER=global gives the exact one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The samples are too few, or too nearly on a line or plane, to fix every term of the drift. The other terms are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples lie too close together for an exact {kernel} fit, so the nugget was raised to {nugget:.3g}. If the result overshoots, use the linear kernel, a shorter RANGE or a larger NUGGET.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Values must be numbers: {error}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no points to interpolate. Give at least two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are {count:,} points, but the values have the shape {shape}. Give a row of values for each point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some values are NaN or infinite. Remove those points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All points lie in one place. Give at least two different locations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Merged {count:,} repeated point(s).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coincident points disagree on their values at {count:,} location(s). Their mean is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {kernel} kernel is not smooth enough for orientations and tangents. Set KERNEL=cubic, or use another of: {others}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is too far from any usable size. Leave it unset for the default.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>NEIGHBOURS must be a whole number from 2 to {most:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>NEIGHBOURS has no effect unless SOLVER is local.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where VARIOGRAM has a model, it overrules the kernel and anisotropy settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variogram: a nugget of {nugget:g}, plus {types}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SILL changes the estimates only through its ratio to a given NUGGET.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A nugget of {nugget:g} keeps this kernel from overshooting between close samples. Set NUGGET to override it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RANGE has no effect on the {kernel} kernel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kernel: {kernel}, which needs no range.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kernel: {kernel}, with a range of {range:.6g} chosen from the data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kernel: {kernel}, with a range of {range:.6g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {kernel} kernel needs at least a {drift} drift, so that is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simple kriging around a mean of {mean}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift: {drift}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MEAN has no effect with a drift. For simple kriging, set DRIFT=none with a kernel that levels off, such as spherical.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set SOLVER=partitioned or auto.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use fewer samples, or model one TARGET at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The orientations and tangents make {count:,} conditions; the limit is {most:,}. Thin them out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SOLVER=local cannot use orientations or tangents. Set SOLVER=auto.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solver: local, {count} neighbours shared among quadrants or octants.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solver: global, one exact system of {count:,} samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solver: partitioned, {parts:,} parts over a global fit to {coarse:,} of {count:,} samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The variogram has version {version}, and this release reads {ours}. Update the plugin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the variogram, 'categories' must give a model for at least one name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the variogram, {place} needs a list of at least one structure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the variogram, at {place}: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the variogram, {place} must be an object with the keys: {keys}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the variogram, {place} has the unknown or empty key '{key}'. Use: {keys}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the variogram, {place} lacks the key '{key}'. Add it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This needs about {needed:,.1f} GB of memory, and {available:,.1f} GB is free. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use a larger CELL_SIZE or a smaller EXTENT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{output} needs the Python package {package}. Skip that output, or install it: 'python -m pip install {package}' (on Windows, in the OSGeo4W Shell), or 'apt install {debian}' on Debian and Ubuntu.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Categories must be a single column, not of the shape {shape}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{spellings} are taken as one category, '{name}'. To keep them apart, set KEEP_CASE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are {count:,} categories ({names}); the limit is {most}. Pick a field of classes, not of measurements or identifiers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every sample is '{name}', so there is no boundary to model. Add samples of a second category, or pick another field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are {points:,} points but {categories:,} categories. Give one a point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are {count:,} points; the limit is {most:,}. Thin them out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Skipped {count:,} point(s) with an empty category.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no points with a category to model. Check the layer, its selection or filter, and the category field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No sample is left of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} samples in {categories} categories: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are {points:,} points but {holes:,} hole names. Give one a point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out {count:,} row(s) coded '{code}' (IGNORE).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>IGNORE names '{code}', which is not among the categories: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TARGET '{target}' is not among the categories. Use one of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coincident points disagree on the category at {count:,} location(s): {places}. The commonest category there is kept; on a tie, the first in sorted order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} control point(s) lie on a sample, which is used instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These categories are only in the control layer: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Added {count:,} interpreted control point(s).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CUTOFFS must be numbers that rise, such as 0.3; 1.5, not {values}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{cutoffs} cut-off(s) make {classes} classes, but CUTOFF_NAMES has {names}. Name each class, from the lowest up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This would make more than {most:,} samples. Use a larger spacing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polygons of different categories overlap. The smaller one wins there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{total:,} intervals: {used:,} used and {reported:,} reported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intervals left out, each listed in PROBLEMS: {counts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hole has no collar with coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A depth is empty, negative or not a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The interval ends above its start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The interval has no length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The category is empty, ignored, or not a number to cut off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It starts above {depth:g}, where an earlier interval ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its run of one category is {length:g} long, under MIN_LENGTH.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MAX_SPACING is less than SPACING. Raise it, or leave it unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} samples in {holes:,} holes, from {spacing:g} apart at contacts to at most {most:g} apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} hole(s) have no survey and are taken as vertical: {holes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These holes turn by more than 45 degrees between two stations. Check their surveys: {holes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hole names that differ only in case are matched between the tables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Collars without a hole name are skipped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hole has several collars in different places.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surveys of {count:,} hole(s) have no collar: {holes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Skipped {count:,} survey row(s) with an empty value or a negative depth, in: {holes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These holes have two different surveys at one depth, of which the first is used: {holes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Positive dips are taken as down: {down:,} hole(s) go down and {up:,} up. If that is wrong, set DIP_SIGN.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Negative dips are taken as down: {down:,} hole(s) go down and {up:,} up. If that is wrong, set DIP_SIGN.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A dip of the hole is beyond 90 degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hole turns back on itself. Check the signs of its dips.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line of section '{name}' has no length. Redraw it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Structural data needs as many directions, domains and polarities as points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A direction has no length. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A contact needs two different domains, not '{names}'. Name both, as in Shale; Granite.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' is modelled as a category. If it means 'not logged', add it to IGNORE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The category field looks like measurements or identifiers ({names}). Pick a field of classes, or make classes with cut-offs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} stray point(s) lie far from all the others, and blow up the extent: {places}. Correct or remove them, or set EXTENT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In CSV, text that starts like a formula gets a leading apostrophe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{parameter} names the field '{name}', which the table lacks. Use one of: {columns}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Several fields could be meant: {columns}. Set {parameter} to one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TOPOGRAPHY cannot be read: {error} Give a GeoTIFF of elevations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The samples must be a GeoDataFrame of points. For a table, use read_samples().</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Skipped {count:,} row(s) of {name} with an empty geometry or coordinate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no points. Check the layer, its selection and its filter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The input is in degrees, so it is modelled in {crs}. Distances are in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The raster cannot be read: {error} Give a GeoTIFF of distances.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The raster has no cell with a value in every band. Check its source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A newer release made this raster (format {version}). Update the plugin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bands of this raster are slices of a voxel model, not categories. Give the distance raster of a map or section.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This raster holds category codes. Give the distance raster instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The raster is rotated. Warp it to north up first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bands without a description are named by their number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Several bands have the same description: {names}. Give each category one band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row:,} of the field '{column}' is infinite. Correct it, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row:,} of the field '{column}' holds '{value}', whose separator could mark decimals or thousands. Set DECIMAL, or save the numbers without thousands separators and with a decimal point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row:,} of the field '{column}' holds '{value}', which is not a number. Correct it, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Setting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Volumes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {count:,} realizations, in map units. P10 is the low case: one realization in ten is smaller. Petroleum reporting calls that P90. Inner and outer are the extremes of the band, and best is the model itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Category</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inner</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: the realizations, with P10, P50 and P90 dashed and the model in red.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>C is {band:.4g}. With {units:,} holes or clusters left out in turn, {missed} of their samples fall beyond the band on the wrong side. The plot shows that share, in per cent, against C.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probabilities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the left-out samples the Brier score is {brier:.3f}; 0 is perfect. The plot shows how often a category was there (up) against its probability (across).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These figures cover doubt about where boundaries lie between the samples. They do not cover logging errors, bodies that no sample found, or the choice of extent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' has ballooned: it takes {modelled:.1%} of the model, and {nearest:.1%} of a nearest-neighbour model. Limit it with MAX_DISTANCE, a mask or control points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Validation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{accuracy} of {count:,} points were predicted right. Taking the category of the nearest sample gets {nearest}, and always guessing the commonest {commonest}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scores by category</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Found (recall)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Right when predicted (precision)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overlap (IoU)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Found by nearest neighbour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Confusion matrix</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each logged category, and a column for each predicted one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Margins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far each point lies inside its own domain (blue) or outside it (red), when the model has not seen it. Errors far from zero deserve a look at the log.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Proportions and shapes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Over the samples' extent with a margin. The shape measure is a body's surface over that of a ball of equal size: near 1 means blobs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Modelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nearest neighbour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bodies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shape measure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kernels compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each with its default range and the same anisotropy. Differences under about {error} may be chance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kernel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variograms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dots are the experimental variogram, larger for more pairs. The line is the model, averaged over the same spread of directions. Distance runs to the right and semivariance up; each plot is headed by its azimuth and, in 3D, dip.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Structure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minor / major ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nugget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plunge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical / major ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table has no usual coordinate names among its fields: {fields}. Give x_field and y_field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is a file, but this output is a folder. Name a folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is a folder, but this output is a file. Name a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot write in {folder}: {reason}. Choose a folder that exists and that you may write to.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ENCODING '{encoding}' is not known. Use a name such as utf-8, windows-1252 or gbk.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line:,} of {name} is not {encoding} text. Correct ENCODING, or save the file as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not a text table. Save it as CSV or .xlsx.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line:,} of {name} is not UTF-8, and its encoding cannot be told. Set ENCODING, such as windows-1252 or gbk, or save the file as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not UTF-8, and is read as {encoding}, as in '{example}'. If that is wrong, set ENCODING.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the table as a GeoPackage, or with fewer columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be read: {reason}. Check the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has two columns called '{column}'. The second is read as '{renamed}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is empty. Give a table with a header row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no header: line {line:,} holds numbers. Add a row of column names above it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The header of {name} is on line {line:,}; what is above it is skipped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line:,} of {name} is not a row of data, and is skipped: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line:,} of {name} has {count} values, and the header {expected}. Put quotes around values that hold the delimiter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The point in numbers such as {value} is read as a decimal point. If it marks thousands, set DECIMAL=comma.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line:,} of {name} opens a quote that is not closed. Remove or close it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is too large to unpack. Save the sheet as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no sheet '{sheet}'. Use one of: {sheets}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has several sheets, of which '{sheet}' is read. For another, add |layername= and its name to the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be read as an Excel workbook. Save it again as .xlsx, without a password, or as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>VARIOGRAM cannot be read: {reason}. Check the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not valid JSON at line {line}, column {column}: {reason}. Look there for a missing or extra comma, quote or bracket.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not JSON text. Save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the variogram, '{key}' is given twice in one place. Keep one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There would be {count:,} slices, and a GeoTIFF holds {most:,}. Use larger cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model domains</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Prepare samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assess a model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Step by step</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>geology,implicit,domain,lithology,rock,ore,soil,rbf,kriging,signed distance,drillhole,borehole</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancelled. No file was changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The computer ran out of memory. Use a larger CELL_SIZE, a smaller EXTENT or fewer samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An output could not be written: {error}. Check that the disk has room and that no other program holds the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assign domains to points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Models the samples, and tags other points, such as assays or block centres, with the domain that they lie in. The model is 3D where both layers have Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points to tag</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point layer, or a table with coordinate fields.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tagged points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points to tag, with the field 'domain'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model is {dimensions}D.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} point(s) lie beyond MAX_DISTANCE and get no domain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>4. Boundaries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Traces smooth domain polygons and their contacts from a distance raster. A contact runs where two distances are equal and lowest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0 gives polygons that fill the map. Any other level outlines each domain where its own distance is below it: negative shrinks the domains and positive grows them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At a LEVEL other than 0 each domain is outlined on its own, so polygons may overlap or leave gaps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>3. Classify</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives each cell the category whose distance is lowest. A raster with one band is split at zero, into that category and the rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples from drillholes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Desurveys holes by minimum curvature and turns their logged intervals into 3D samples, close together at each contact and sparse in between. Every interval is either used or listed as a problem.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ignore runs shorter than</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Touching intervals of one category count together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sample spacing at contacts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between the two samples that flank a contact. Chosen from the data when unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest sample spacing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inside long intervals. Chosen from the data when unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drillhole samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>3D points with their hole, depth and category.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Problems</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each interval that was not used, and why.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intervals used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intervals reported</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>INTERVALS has no rows. Check the table, its selection and its filter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No interval can be used. The commonest reason: {reason} Check that the tables and fields are the right ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model an indicator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interpolates 1 for the target and 0 for the rest, and cuts it where the body is as large as in a nearest-neighbour model, which is taken as unbiased. Higher and lower cuts give a pessimistic and an optimistic body.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spread of the cuts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far the pessimistic and optimistic cuts lie from the best one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Indicator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Near 1 inside the target; in 3D, a band for each level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Domains</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pessimistic, best and optimistic body. In 3D they are shells, and need scikit-image.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>2. Interpolate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interpolates numeric fields onto a map grid by radial basis functions, or dual kriging. By default it takes every signed distance field, and names each band for its category.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fields to interpolate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When unset, every field whose name starts with sd_.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Skipped {count:,} point(s) with an empty value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fewer than two places have a value in every field. Check FIELDS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The input has no sd_ fields. Run Signed distances first, or set FIELDS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model a map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws a geological map from points that carry a category. Pick the layer and its category field; everything else is chosen from the data and stated in the log. The polygons fill the map without gaps or overlaps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model sections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws a vertical section along each line, from 3D samples. The outputs have no CRS: x is the distance along the line and y the elevation. View them in a project of their own, or zoom to the layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elevations are multiplied by this. 1 when unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layout of several sections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overlaid keeps true coordinates, and shows one section at a time. The others shift the sections apart, to be seen together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slice cuts one 3D model, so sections agree where they cross. Project models each in 2D from the samples within the width.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far to either side of a line samples are projected onto it. When unset, a twentieth of the longest line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ANISOTROPY_POINTS, LOCAL_ANISOTROPY and ROUNDS belong to the 3D model. Clear them, or set METHOD=slice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section '{name}' is empty, and is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every section is empty. Check the lines and their CRS, and WIDTH, MASK, MAX_DISTANCE and TOPOGRAPHY.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sections are sliced from one 3D model, and show the samples within {width:g}. To model from those alone, set METHOD=project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section '{name}' is far from every sample, so all of it is extrapolated. Check the line and its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} section(s) from elevation {low:g} to {high:g}, with a cell size of {size:g} and a cell height of {height:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model voxels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Builds a 3D model from samples with elevations: slices to page through, a block model, closed surfaces and volumes. The category slices load at the middle band; pick another in the layer's symbology.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What each band of the rasters is: a plan level, or a vertical section.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TOPOGRAPHY, MASK and MAX_DISTANCE leave no voxel. Check them against the samples, Z_MIN and Z_MAX.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples from drawn sections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns polygons or points drawn as (distance along the line, elevation) into 3D samples, so that a stack of interpreted sections can become a voxel model. The domains of Model sections go back in as they are, edited or not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn polygons or points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In section coordinates, each with the name of its section.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Category field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When unset, the field 'domain'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field that names each shape's section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When unset, a field called 'section'. Not needed for a single line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With which the shapes were drawn, unless they record it themselves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sample spacing along contacts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chosen from the drawings when unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Category of undrawn areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Such as waste, where only the ore was outlined.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>3D points with their section and category.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shapes of section '{name}' lie far beyond the ends of its line. Check that x is the distance along the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} samples on {sections:,} section(s).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Skipped {count:,} shape(s) with an empty category.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>INPUT has no shapes with a category. Check the layer and CATEGORY_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shapes are drawn on {unknown}, but the section lines are: {names}. Correct the names, or set SECTION_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shapes of section '{name}' disagree on their exaggeration or offsets. Clear those fields on the shapes that were copied in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The shapes record their own exaggeration, which is used instead of EXAGGERATION.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples are {spacing:g} apart along contacts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>INPUT holds lines, or polygons without area. Draw polygons or points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1. Signed distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives every point, for each category, the distance to the nearest point on the other side of that category's boundary: negative inside, positive outside. Use the same anisotropy here as in the interpolation that follows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Signed distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points, with a field sd_&lt;category&gt; for each category.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These fields are not copied, as they would pass for this run's distances: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Puts an error bar on a model. It calibrates a band of doubt around the boundaries on left-out holes, and gives envelopes, probabilities and the range of each domain's area or volume. P10 is the low case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Realizations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many alternative models to draw.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same seed gives the same realizations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Band parameter C</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In map units. Calibrated on left-out holes when unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share allowed beyond the band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of left-out samples, when C is calibrated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A band for each category; in 3D, for each category and level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Entropy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 0 (certain) to 1. High values show where a new sample would help most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Envelopes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The inner, best and outer outline of each domain. In 3D they are shells, and need scikit-image.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>P10, P50 and P90 of each domain's area or volume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Realization rasters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A folder with a category raster for each realization.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: P10 (low) {low:.4g}, P50 {middle:.4g}, P90 (high) {high:.4g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Validate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Predicts samples that the model has not seen, and reports how often it is right. Distances and anisotropy are worked out again for every fold, so nothing leaks. Use the same settings as for the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What to leave out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Auto leaves out whole holes where there are any, and else samples with their tight clusters. Blocks test how the model extrapolates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Separate validation points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Score the model on these instead of leaving samples out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Category field of the validation points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When unset, one named like the samples' category field, or 'domain'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Folds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More leave out less at a time, and take longer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Block size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In plan. Chosen from the data when unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compare kernels in the report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turn this off to save time on large data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Validated points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each point with its predicted domain, and the margin by which its own won (positive) or lost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share predicted right, from 0 to 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>METHOD has no effect when there are separate validation points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points are a separate layer, which the model has not seen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each of {folds} folds was predicted by a model made without it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Predicted right: {accuracy:.1%}. Nearest neighbour: {nearest:.1%}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>VALIDATION has no points with a category. Check the layer and VALIDATION_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Skipped {count:,} validation point(s) with an empty or ignored category.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit variograms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computes directional variograms for each category and fits a model to them. Check the fit in the report, edit the model file if you disagree, and give it to any modelling algorithm as its variogram.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Signed distances, or indicators (1 inside, 0 outside), which often show the anisotropy more clearly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lag</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The width of a distance class. Chosen from the data when unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of lags</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many distance classes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most nested structures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 1 to 3. Another is added only if it clearly improves the fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variogram model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A small text file that you can edit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>JSON (*.json)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The anisotropy settings have no effect on indicators.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{pairs:,} pairs, in classes {lag:.4g} wide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The input has no CRS, so its coordinates are used as they are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In this Mercator projection, areas, volumes and tonnes here come out {factor:.2f} times too large. Reproject to a local CRS such as UTM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS of {name} is in degrees, but its coordinates are too large for longitude and latitude. Assign its real CRS, or check that X and Y are not swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinates cannot be transformed from {start} to {end}. Check the CRS of each input.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be opened as a layer or table. Check the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{parameter} is '{name}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no field with a usual name for {parameter}. Set it to one of: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Repaired {count:,} invalid shape(s) of {name} for this run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} holds {kind} geometries, not points. Use a point layer, or make points from it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} must be a whole number, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Local anisotropy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points with the angles and ratios in use. Edit them and give them back as the anisotropy points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rounds of refinement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For each round and domain: cells changed, bodies and shape measure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing was refined, so ROUNDS is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kriging variance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For each field; in units of the sill.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance to the nearest sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In map units. Control points do not count.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The input's field '{name}' is called '{renamed}' in the output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No output was asked for, so nothing is saved. Name one of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be a '{suffix}' file. End its name in one of: {suffixes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{folder} also holds rasters that this run did not write: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} would overwrite {other} ({path}). Give it another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be saved as '{suffix}' with its fields. Use .gpkg, and export from that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is incomplete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A band for each category: its signed distance, negative inside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Categories</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Codes from 1, in sorted order of the names; 0 is no data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A polygon for each body, with its domain, code and area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contacts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each boundary once, with the domain on its left and right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section domains</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polygons as (distance along the line, elevation).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section domains in 3D</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same polygons in their true position, for the 3D view.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section contacts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The samples within the width, projected onto each section.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section rasters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A folder with a category and a distance GeoTIFF for each section.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section '{name}' has a single category, so no model to give a variance or a distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no effect on a 2D model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wrong</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Densities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In tonnes per cubic metre: one number for all, or as ore=3.1; waste=2.7.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>VTK image (*.vti)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Category slices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A band for each slice, named for its position; 0 is no data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance slices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A folder with a GeoTIFF stack for each category.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Block model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each block as .csv, or a VTK image as .vti.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CSV (*.csv)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Block model for ParaView</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The VTK image, where both formats are wanted from one run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surfaces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A closed mesh for each domain, for the 3D view. Needs scikit-image.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surfaces as OBJ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same meshes for other 3D programs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wavefront OBJ (*.obj)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The volume of each domain, and tonnes where densities are given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DENSITIES names '{name}', which is not among the categories: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write DENSITIES with decimal points and names: ore=3.1; waste=2.7.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without a CRS, tonnes take the coordinates to be in metres. For feet, set CRS, or multiply the densities by 0.0283168.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Volume of {name}: {volume:,.12g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start of local anisotropy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What refinement starts from when no ratios are given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anisotropy points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The local anisotropy of an earlier run, edited or not. It is used as it is, without refinement.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ANISOTROPY_POINTS needs the fields azimuth and ratio_min and, in 3D, may have dip, plunge and ratio_vert.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A raster with a band for each category, named by its description; negative inside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be opened as a raster file. Check the path, or save the layer as a GeoTIFF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Collars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row a hole: its name and its x, y and z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surveys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hole, depth, azimuth and dip. Without it, holes follow the collar table's azimuth and dip, or are vertical.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intervals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hole, from, to and the category, with depths in the units of the coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cut-offs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Make categories from a numeric field, such as 0.3 or 0.3; 1.5. A value on a cut-off goes to the class above.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Names of the cut-off classes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the lowest up, such as waste; ore.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Usual names are recognised when this is unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sign of a downward dip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Auto takes most holes to go down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Category of unlogged intervals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Such as waste, where barren core was not assayed. When unset, they give no samples, and a domain may spread across them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hole field of the collars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Also used for the other tables, where they have it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hole field of the surveys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Survey depth field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Azimuth field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dip field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hole field of the intervals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The collar table has several direction fields, so only the surveys are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The collar table's direction is used where a hole has no survey at depth 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} unlogged interval(s) are taken as '{name}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' is read as degrees from the horizontal. If it is measured from the vertical, convert it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CUTOFF_NAMES needs CUTOFFS. Give both, or neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write CUTOFFS with a decimal point, and semicolons between them: 0.3; 1.5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} negative value(s), such as {value:g}, go to the lowest class. If they mean 'not assayed', add them to IGNORE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In map units (metres for a layer in degrees). Chosen from the data when unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Extent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When unset, that of the mask, or else of the samples with a margin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mask</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model only within these polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maximum distance from a sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Places farther than this from every sample get no domain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MASK has no polygons. Give a polygon layer, and check its selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EXTENT has no area. Give it as xmin,xmax,ymin,ymax, or leave it unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid goes past the given limits, to end on a whole cell. Areas and volumes include the excess; a cell size that divides the limits avoids it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Grid: {columns:,} x {rows:,} cells with a cell size of {size:g}; extent x {west:.10g} to {east:.10g}, y {south:.10g} to {north:.10g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No sample lies on the grid, so all of it is extrapolated. Check EXTENT and MASK, and their CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A file from Fit variograms. It takes the place of the kernel and anisotropy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Settings by category</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where a category differs, as in: Ore: kernel=gaussian, range=200; Dyke: azimuth=40, ratio_minor=0.2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How a sample's influence changes with distance. Linear needs no tuning; gaussian, thin_plate and cubic give rounder shapes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The practical range along the major axis, in map units (metres for a layer in degrees). Chosen from the data when unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The height of the variogram's structure, without the nugget. 1 when unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smooths the field, which then need not honour every sample. In the units of the sill. When unset, 0 unless the kernel needs one to be stable.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The trend far from the samples. Constant is ordinary kriging; none is simple kriging around the mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The value far from the samples when the drift is none. 0 when unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solver</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Global is exact, and slow past 10,000 samples. Partitioned takes millions and stays close to it. Auto chooses between them. Local krigs in a moving neighbourhood.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Neighbours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the local solver, shared among quadrants or octants. When unset, 32 in 2D and 48 in 3D.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance of the evaluation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The greatest error, as a share of each field's range. 0.0001 when unset; 0 is exact and slow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anisotropy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixed uses the angles and ratios below, and is isotropic without them. This step infers none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Auto chooses among none, global and local by cross-validation. Fixed uses the angles and ratios below. Global infers one direction; local follows folds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the major axis, in degrees clockwise from north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.5 makes bodies twice as long along the azimuth as across it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the major axis, in degrees, positive down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The third rotation, about the major axis, in degrees. Positive lowers the side to the right of the azimuth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.01 suits flat beds that are a hundred times wider than they are thick.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CATEGORY_SETTINGS cannot be read at '{entry}'. Write it as: Ore: kernel=gaussian, range=200; Waste: mean=50</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A single HTML file that opens offline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HTML (*.html)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hole field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holes are left out whole in cross-validation. When unset, they are recognised from the geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hierarchy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Categories that cut the others, youngest first, separated by semicolons. Join those of one age with +, as in: Cover; Dyke + Sill.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Merge bodies smaller than</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An area, or for voxels a volume, in map units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Merge bodies that hold no sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>They join the neighbour with which they share most boundary.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a table without geometry. Usual names are recognised when this is unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>X field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Y field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Z field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The elevation, for a table or for points without Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Encoding of text tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Such as windows-1252 or gbk, for files given by their path. Detected when unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal mark of text tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only needed where a number such as 1,234 could be read either way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{axis} field of the second layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a table or layer that does not state its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CRS is not one that QGIS knows. Give a code such as EPSG:32632.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} states its own CRS, which is used instead of the CRS setting.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no elevations. Use points with Z, or set Z_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinates look like degrees, but have no CRS, so they are used as they are. Set CRS, for example to EPSG:4326.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no geometry, and no usual coordinate names among its fields: {fields}. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set {x} and {y}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Call them x, y and z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinates of {name} come from the fields {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rock type, ore or waste, soil class or other category.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Codes to ignore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Codes that mean 'not logged', separated by commas or semicolons, such as -9, NR.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep categories apart that differ only in case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For map codes such as Qa and QA.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target category</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model this one category against all the rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Work in 3D where the points have Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turn this off for a map from points that have elevations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points have elevations, so the work is in 3D. For a map, turn USE_Z off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points have elevations, which a 2D model does not use. If they come from drillholes, model sections or voxels instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A section for each line, straight or bent, seen with its start on the left.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section name field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When unset, a field called 'section' or 'name', or else the feature's id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical exaggeration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SECTIONS has no lines. Check the layer, its selection and its filter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Several section lines have the same name: {names}. Rename them, or set SECTION_FIELD to a field that tells them apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section '{name}' is not one continuous line. Redraw it, or split it into single parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Control points or polygons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where you say which domain is there. They join the samples, marked as interpreted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Category field of the control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The domains that each belongs to, separated by semicolons. Empty means all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Orientations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points with a dip and a dip direction or strike. They need a smooth kernel, such as cubic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dip direction field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strike field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Instead of the dip direction. The plane dips to the right of its strike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polarity field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 where the first domain named lies beneath the plane, -1 where it lies above, and empty where that is not known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Domain field of the orientations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tangents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines that boundaries run along, or points with the fields trend and plunge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Domain field of the tangents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Known contacts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points or lines where two domains meet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Domain fields of the contacts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two fields, or one with both names separated by a semicolon. When unset, 'left' and 'right', or 'domain'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{orientations:,} orientation(s), {tangents:,} tangent(s) and {contacts:,} contact point(s).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set STRIKE_FIELD or DIP_DIRECTION_FIELD, not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The dips of ORIENTATIONS must be from 0 to 90. Mark overturned beds with a polarity of -1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TANGENTS must be lines, or points with the fields trend and, in 3D, plunge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is empty. Check the layer, its selection and its filter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no elevations. Give it Z values, for example by draping it on the topography.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} holds polygons. Give points or lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Skipped {count:,} row(s) of {name} without a direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A polarity is '{value}'. Use 1 or upright, -1 or overturned, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Topography</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A DEM in any CRS, with heights in the samples' units. What lies above it is removed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When unset, the cell size if that is given; else chosen from the data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lowest elevation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When unset, just below the samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest elevation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When unset, the top of the topography, or else just above the samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TOPOGRAPHY has no heights over the model. Check its extent and its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TOPOGRAPHY has no height over {percent:.2g}% of the model. Nothing is removed there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{levels:,} levels with a cell height of {height:g}, from elevation {low:.10g} to {high:.10g}: {count:,} voxels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Implicit Domains</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outcrops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Implicit Domains examples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load example data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Implicit Domains: example models</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
