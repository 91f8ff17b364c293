<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <!-- Model-translated. No native speaker has reviewed this file. -->
  <context>
    <name>ImplicitDomains</name>
    <message>
      <source>An example file</source>
      <translation>示例文件</translation>
    </message>
    <message>
      <source>The variogram has a model for each of {names}. Give one, as in read_variograms(path)[name].</source>
      <translation>变差函数为 {names} 各提供了一个模型。请指定其中一个，如 read_variograms(path)[name]。</translation>
    </message>
    <message>
      <source>{name} cannot be read: {reason}. Check the path.</source>
      <translation>无法读取 {name}：{reason}。请检查路径。</translation>
    </message>
    <message>
      <source>In Python, give the extent as (xmin, ymin, xmax, ymax).</source>
      <translation>在 Python 中，请以 (xmin, ymin, xmax, ymax) 的形式给出范围。</translation>
    </message>
    <message>
      <source>{name} cannot be opened as a layer or table. Check the path.</source>
      <translation>无法将 {name} 作为图层或表打开。请检查路径。</translation>
    </message>
    <message>
      <source>{name} must be a DataFrame, a GeoDataFrame or the path of a file.</source>
      <translation>{name} 必须是 DataFrame、GeoDataFrame 或文件路径。</translation>
    </message>
    <message>
      <source>The WKT of {name} cannot be read: {error}. Correct it.</source>
      <translation>无法读取 {name} 的 WKT：{error}。请更正。</translation>
    </message>
    <message>
      <source>{name} would overwrite {other} ({path}). Give it another name.</source>
      <translation>{name} 将覆盖 {other}（{path}）。请改用其他名称。</translation>
    </message>
    <message>
      <source>Coordinates must be numbers: {error}.</source>
      <translation>坐标必须是数值：{error}。</translation>
    </message>
    <message>
      <source>Coordinates need a row a point and 2 or 3 columns, but their shape is {shape}.</source>
      <translation>坐标应为每点一行、共 2 列或 3 列，但其形状为 {shape}。</translation>
    </message>
    <message>
      <source>The model is {model}D but the points are {points}D. Give both the same axes.</source>
      <translation>模型为 {model}D，而点为 {points}D。请使两者的坐标轴一致。</translation>
    </message>
    <message>
      <source>Some coordinates are NaN or infinite, first in row {row}. Remove those points.</source>
      <translation>部分坐标为 NaN 或无穷大，首次出现在第 {row} 行。请删除这些点。</translation>
    </message>
    <message>
      <source>A coordinate is {value:g}, beyond any map. If it means 'no data', leave it empty.</source>
      <translation>有一个坐标为 {value:g}，超出任何地图的范围。若表示“无数据”，请留空。</translation>
    </message>
    <message>
      <source>There are too few holes or samples to leave any out, so the uncertainty cannot be calibrated. Add samples.</source>
      <translation>钻孔或样品太少，无法留出，因此不能校准不确定性。请增加样品。</translation>
    </message>
    <message>
      <source>LAGS must be a whole number from 3 to {most}.</source>
      <translation>LAGS 必须是 3 到 {most} 的整数。</translation>
    </message>
    <message>
      <source>An indicator model needs a TARGET. Use one of: {names}.</source>
      <translation>指示模型需要 TARGET。请使用以下之一：{names}。</translation>
    </message>
    <message>
      <source>SPREAD must be from 0 to 0.5.</source>
      <translation>SPREAD 必须在 0 到 0.5 之间。</translation>
    </message>
    <message>
      <source>The nearest-neighbour model has {share:.1%} of the ground in '{target}'. A cut at {level:.3f} matches that.</source>
      <translation>最近邻模型中“{target}”占 {share:.1%}。阈值取 {level:.3f} 时与之相符。</translation>
    </message>
    <message>
      <source>A scenario</source>
      <translation>情景</translation>
    </message>
    <message>
      <source>REALIZATIONS must be a whole number from 1 to {most:,}.</source>
      <translation>REALIZATIONS 必须是 1 到 {most:,} 的整数。</translation>
    </message>
    <message>
      <source>SEED must be a whole number from 0 to 4,294,967,295.</source>
      <translation>SEED 必须是 0 到 4,294,967,295 的整数。</translation>
    </message>
    <message>
      <source>MISCLASSIFIED is a share, and must be between 0 and 0.5.</source>
      <translation>MISCLASSIFIED 是比例，必须在 0 到 0.5 之间。</translation>
    </message>
    <message>
      <source>Band: C = {band}. Beyond it, {missed:.1%} of left-out samples are on the wrong side.</source>
      <translation>不确定带：C = {band}。有 {missed:.1%} 的留出样品落在带外的错误一侧。</translation>
    </message>
    <message>
      <source>Only {count} holes or samples could be left out, so the calibration is rough.</source>
      <translation>只能留出 {count} 个钻孔或样品，因此校准较粗略。</translation>
    </message>
    <message>
      <source>An envelope</source>
      <translation>包络</translation>
    </message>
    <message>
      <source>FOLDS must be a whole number from 2 to {most:,}.</source>
      <translation>FOLDS 必须是 2 到 {most:,} 的整数。</translation>
    </message>
    <message>
      <source>BLOCK_SIZE has no effect unless METHOD is block.</source>
      <translation>BLOCK_SIZE 仅在 METHOD 为 block 时有效。</translation>
    </message>
    <message>
      <source>single samples</source>
      <translation>单个样品</translation>
    </message>
    <message>
      <source>blocks {size} across</source>
      <translation>边长为 {size} 的区块</translation>
    </message>
    <message>
      <source>whole holes</source>
      <translation>完整钻孔</translation>
    </message>
    <message>
      <source>No holes can be recognised in the samples. Set HOLE_FIELD, or another METHOD.</source>
      <translation>无法从样品中识别出钻孔。请设置 HOLE_FIELD，或改用其他 METHOD。</translation>
    </message>
    <message>
      <source>samples or tight clusters</source>
      <translation>样品或密集样品簇</translation>
    </message>
    <message>
      <source>All samples are in one hole or block, so none can be left out. Set METHOD=sample, or a smaller BLOCK_SIZE.</source>
      <translation>所有样品都在同一钻孔或区块中，无法留出。请设置 METHOD=sample，或减小 BLOCK_SIZE。</translation>
    </message>
    <message>
      <source>Leaving out {units}: {count:,} of them, in {folds} folds.</source>
      <translation>留出{units}：共 {count:,} 个，分 {folds} 折。</translation>
    </message>
    <message>
      <source>The model lacks these categories of the validation points: {names}.</source>
      <translation>模型中缺少验证点的以下类别：{names}。</translation>
    </message>
    <message>
      <source>{count:,} validation point(s) are also samples, which flatters the score.</source>
      <translation>有 {count:,} 个验证点同时也是样品，会使得分偏高。</translation>
    </message>
    <message>
      <source>STRUCTURES must be 1, 2 or 3.</source>
      <translation>STRUCTURES 必须是 1、2 或 3。</translation>
    </message>
    <message>
      <source>There are too few pairs of samples to fit a variogram. Use a larger LAG, or model without VARIOGRAM.</source>
      <translation>样品对太少，无法拟合变差函数。请增大 LAG，或不使用 VARIOGRAM 建模。</translation>
    </message>
    <message>
      <source>Merged {count:,} small or unsampled bodies into their neighbours.</source>
      <translation>已将 {count:,} 个过小或不含样品的地质体并入相邻地质体。</translation>
    </message>
    <message>
      <source>{count:,} small or unsampled bodies have no other neighbour, and stay.</source>
      <translation>有 {count:,} 个过小或不含样品的地质体没有其他相邻地质体，予以保留。</translation>
    </message>
    <message>
      <source>The vein '{name}' is cut more than once by: {holes}. An intercept that lies off its sheet becomes a pod. If it is another vein, give it another name.</source>
      <translation>矿脉“{name}”被以下钻孔多次穿过：{holes}。偏离脉面的见矿段将成为孤立小体。若属另一条矿脉，请另行命名。</translation>
    </message>
    <message>
      <source>The vein '{name}' has only one wall in: {holes}. It is at least as thick as logged there.</source>
      <translation>矿脉“{name}”在以下钻孔中只见一侧脉壁：{holes}。该处厚度不小于编录值。</translation>
    </message>
    <message>
      <source>A seam is logged twice, far apart, in only: {holes}. It is modelled as split there. Check that one of the two is not another seam.</source>
      <translation>仅在以下钻孔中，同一矿层相隔很远地出现两次：{holes}。该处按分叉建模。请检查其中之一是否为另一矿层。</translation>
    </message>
    <message>
      <source>{count:,} sample(s) contradict the SEQUENCE and are left out, in: {holes}. CONFLICTS lists them. Check the logs, or take that unit out of SEQUENCE.</source>
      <translation>{count:,} 个样品与 SEQUENCE 矛盾，已被排除，位于：{holes}。CONFLICTS 中有清单。请检查编录，或将该单元从 SEQUENCE 中去掉。</translation>
    </message>
    <message>
      <source>{count:,} sample(s) contradict the SEQUENCE, in: {holes}. They are too many to leave out, so the model follows them and is not in order there. CONFLICTS lists them. Check the order, and whether the beds are overturned or faulted.</source>
      <translation>{count:,} 个样品与 SEQUENCE 矛盾，位于：{holes}。数量太多，无法排除，因此模型遵从这些样品，该处不按层序。CONFLICTS 中有清单。请检查层序，以及地层是否倒转或被断层错动。</translation>
    </message>
    <message>
      <source>{count:,} sample(s) beside a fault are not honoured, in: {holes}. The fault probably lies a little to one side there. CONFLICTS lists them; FAULT_PICKS can place it.</source>
      <translation>断层旁有 {count:,} 个样品未被遵从，位于：{holes}。该处断层位置可能略有偏差。CONFLICTS 中有清单；可用 FAULT_PICKS 确定其位置。</translation>
    </message>
    <message>
      <source>On a map, the dips and throws of FAULTS have no effect.</source>
      <translation>在平面图中，FAULTS 的倾角和落差不起作用。</translation>
    </message>
    <message>
      <source>The model has not been fitted. Call fit() first.</source>
      <translation>模型尚未拟合。请先调用 fit()。</translation>
    </message>
    <message>
      <source>'{unit}' seals the fault '{name}', so name it in HIERARCHY.</source>
      <translation>“{unit}”覆盖了断层“{name}”，请将其写入 HIERARCHY。</translation>
    </message>
    <message>
      <source>normal</source>
      <translation>正断层</translation>
    </message>
    <message>
      <source>reverse</source>
      <translation>逆断层</translation>
    </message>
    <message>
      <source>vertical</source>
      <translation>直立</translation>
    </message>
    <message>
      <source>dextral</source>
      <translation>右行</translation>
    </message>
    <message>
      <source>sinistral</source>
      <translation>左行</translation>
    </message>
    <message>
      <source>barrier</source>
      <translation>分隔边界</translation>
    </message>
    <message>
      <source>no offset</source>
      <translation>无错动</translation>
    </message>
    <message>
      <source>Fault {name}: the samples show no offset, or lie on only one side, so it changes nothing. If you know its throw, give it.</source>
      <translation>断层 {name}：样品未显示错动，或只分布在一侧，因此它不改变模型。如已知落差，请给出。</translation>
    </message>
    <message>
      <source>Fault {name}: its two sides cannot be matched, so it is a barrier.</source>
      <translation>断层 {name}：两盘无法对比，因此作为分隔边界。</translation>
    </message>
    <message>
      <source>Fault {name}: {sense}.</source>
      <translation>断层 {name}：{sense}。</translation>
    </message>
    <message>
      <source>Throw: {throw}, down towards {azimuth:03.0f}°.</source>
      <translation>落差：{throw}，下降盘位于 {azimuth:03.0f}° 方向。</translation>
    </message>
    <message>
      <source>Along the fault it falls to {throw}.</source>
      <translation>沿断层减小至 {throw}。</translation>
    </message>
    <message>
      <source>Offset along it: {slip}.</source>
      <translation>走向错距：{slip}。</translation>
    </message>
    <message>
      <source>MASK and MAX_DISTANCE leave no cell of the grid. Check that the mask overlaps the samples and EXTENT, or use a larger MAX_DISTANCE or a smaller CELL_SIZE.</source>
      <translation>应用 MASK 和 MAX_DISTANCE 后，网格中没有剩余像元。请检查掩膜是否与样品及 EXTENT 重叠，或增大 MAX_DISTANCE，或减小 CELL_SIZE。</translation>
    </message>
    <message>
      <source>Every hole starts underground, so there is no ground to cut the model.</source>
      <translation>所有钻孔都始于地下，因此没有可用于裁切模型的地面。</translation>
    </message>
    <message>
      <source>The ground is a surface through {count:,} collars, and what is above it is removed. Give TOPOGRAPHY for a truer one, or GROUND=none.</source>
      <translation>地面取为通过 {count:,} 个孔口的曲面，其上方的部分被去除。如需更真实的地面请给出 TOPOGRAPHY，或设置 GROUND=none。</translation>
    </message>
    <message>
      <source>{count:,} collar(s) seem to be underground or at the foot of a cliff, and do not shape the ground. {names}</source>
      <translation>有 {count:,} 个孔口似乎位于地下或陡崖脚下，不参与构建地面。{names}</translation>
    </message>
    <message>
      <source>Contacts between the holes are moved to keep the logged proportions.</source>
      <translation>已移动钻孔之间的接触面，以保持编录的比例。</translation>
    </message>
    <message>
      <source>{count:,} sample(s) lie off the grid, or in cells that the ground or a limit removes. They still shape the model.</source>
      <translation>有 {count:,} 个样品位于网格之外，或位于被地面或限制条件去除的单元中。它们仍参与建模。</translation>
    </message>
    <message>
      <source>The model puts {count:,} sample(s) in another domain. Check for samples of different categories that almost coincide.</source>
      <translation>模型将 {count:,} 个样品划入了其他地质域。请检查是否有类别不同但几乎重合的样品。</translation>
    </message>
    <message>
      <source>The nugget smooths {count:,} sample(s) into another domain. A smaller NUGGET honours more.</source>
      <translation>块金值的平滑作用使 {count:,} 个样品落入其他地质域。减小 NUGGET 可使模型与更多样品吻合。</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} samples are not honoured, as the grid is too coarse or their body was merged.</source>
      <translation>{total:,} 个样品中有 {count:,} 个与模型不符，原因是网格过粗或其所在地质体已被合并。</translation>
    </message>
    <message>
      <source>The grid is too coarse to honour {count:,} of {total:,} samples: their cells have another category. The model itself honours them. Smaller cells show more.</source>
      <translation>网格过粗，{total:,} 个样品中有 {count:,} 个所在的像元属于其他类别。模型本身与这些样品吻合。减小像元可显示更多。</translation>
    </message>
    <message>
      <source>All {total:,} samples on the grid are honoured.</source>
      <translation>网格内的 {total:,} 个样品全部与模型吻合。</translation>
    </message>
    <message>
      <source>Refitting with the model's own choices: {kinds}.</source>
      <translation>正在按模型已有的选择重新拟合：{kinds}。</translation>
    </message>
    <message>
      <source>Orientations need a smooth kernel, so the cubic one is used with them.</source>
      <translation>产状需要光滑的核函数，因此改用三次核函数。</translation>
    </message>
    <message>
      <source>Section '{name}': {count:,} samples within {width}.</source>
      <translation>剖面“{name}”：距离 {width} 以内有 {count:,} 个样品。</translation>
    </message>
    <message>
      <source>On section '{name}', projected samples disagree at {count:,} place(s). The commonest category there is kept.</source>
      <translation>剖面“{name}”上，投影的样品在 {count:,} 处不一致。保留该处最常见的类别。</translation>
    </message>
    <message>
      <source>Orientations and tangents that point through a section are not used on it.</source>
      <translation>方向穿过剖面的产状和切线不用于该剖面。</translation>
    </message>
    <message>
      <source>Ground is in reach up to {reach} from a sample across the structure, and farther along it. Beyond that it is extrapolated.</source>
      <translation>垂直构造方向距样品 {reach} 以内（沿构造方向更远）为受控范围，超出即为外推。</translation>
    </message>
    <message>
      <source>{name} cannot be '{value}'. Use one of: {choices}.</source>
      <translation>{name} 不能为“{value}”。请使用以下之一：{choices}。</translation>
    </message>
    <message>
      <source>{name} must be a finite number, not {value}.</source>
      <translation>{name} 必须是有限数值，不能为 {value}。</translation>
    </message>
    <message>
      <source>{name} must be greater than 0, not {value:g}. Leave it unset for the default.</source>
      <translation>{name} 必须大于 0，不能为 {value:g}。留空则使用默认值。</translation>
    </message>
    <message>
      <source>{name} must be 0 or more, not {value:g}.</source>
      <translation>{name} 必须大于或等于 0，不能为 {value:g}。</translation>
    </message>
    <message>
      <source>A setting</source>
      <translation>某项设置</translation>
    </message>
    <message>
      <source>{parameter} names '{name}', which is not among the categories: {names}.</source>
      <translation>{parameter} 指定的“{name}”不在以下类别中：{names}。</translation>
    </message>
    <message>
      <source>{count:,} contact point(s) lie on a sample, which is used instead.</source>
      <translation>有 {count:,} 个接触点与样品重合，改用该样品。</translation>
    </message>
    <message>
      <source>A polarity needs the domain that it faces out of. Orientations that name none are used without theirs.</source>
      <translation>极性需要指明其背离的地质域。未指明地质域的产状将不使用极性。</translation>
    </message>
    <message>
      <source>Set ANISOTROPY=global.</source>
      <translation>请设置 ANISOTROPY=global。</translation>
    </message>
    <message>
      <source>Local anisotropy: {rounds} round(s) of refinement in {parts:,} parts.</source>
      <translation>局部各向异性：分 {parts:,} 个分区，细化 {rounds} 轮。</translation>
    </message>
    <message>
      <source>Local anisotropy: taken from {count:,} given point(s).</source>
      <translation>局部各向异性：取自 {count:,} 个给定点。</translation>
    </message>
    <message>
      <source>Local anisotropy needs one anisotropy for each point.</source>
      <translation>局部各向异性要求每个点各有一组各向异性参数。</translation>
    </message>
    <message>
      <source>A boundary</source>
      <translation>边界</translation>
    </message>
    <message>
      <source>The logs show this order: {units}.</source>
      <translation>编录显示的层序为：{units}。</translation>
    </message>
    <message>
      <source>The SEQUENCE is upside down here: its first units lie lowest. Unless the beds are overturned, list the youngest first.</source>
      <translation>此处 SEQUENCE 上下颠倒：排在前面的单元位于最下方。除非地层倒转，请从最新的单元写起。</translation>
    </message>
    <message>
      <source>{count:,} dip(s) differ from the modelled beds by over {angle}°, as the contacts around them disagree: {places}. Check them, and whether a fault is missing.</source>
      <translation>{count:,} 个产状与模型中的地层相差超过 {angle}°，因其与周围界线不一致：{places}。请检查这些产状，以及是否遗漏了断层。</translation>
    </message>
    <message>
      <source>The vein '{name}' cuts all that HIERARCHY does not put before it.</source>
      <translation>矿脉“{name}”切穿 HIERARCHY 中未排在它之前的所有单元。</translation>
    </message>
    <message>
      <source>On the whole, '{name}' dips at {dip:.0f}° towards {azimuth:03.0f}°.</source>
      <translation>总体上，“{name}”倾角 {dip:.0f}°，倾向 {azimuth:03.0f}°。</translation>
    </message>
    <message>
      <source>Fitting {names}:</source>
      <translation>正在拟合 {names}：</translation>
    </message>
    <message>
      <source>TARGET and SEQUENCE cannot be used together. Clear one of them.</source>
      <translation>TARGET 与 SEQUENCE 不能同时使用。请清除其中之一。</translation>
    </message>
    <message>
      <source>The samples show no order of the units, so none is used. Give it as SEQUENCE.</source>
      <translation>样品未显示单元的顺序，因此不使用层序。请在 SEQUENCE 中给出。</translation>
    </message>
    <message>
      <source>Sequence, youngest first: {units}.</source>
      <translation>层序（由新到老）：{units}。</translation>
    </message>
    <message>
      <source>Its units lie within these, as seams: {names}.</source>
      <translation>其单元作为矿层夹于以下单元中：{names}。</translation>
    </message>
    <message>
      <source>These are not in it, and cut it unless HIERARCHY differs: {names}.</source>
      <translation>以下单元不在层序中，除非 HIERARCHY 另有规定，否则切穿层序：{names}。</translation>
    </message>
    <message>
      <source>With TARGET, VEINS can only name the target. Clear one of them.</source>
      <translation>使用 TARGET 时，VEINS 只能是该目标。请清除其中之一。</translation>
    </message>
    <message>
      <source>SEQUENCE and VEINS both name '{name}'. Keep one.</source>
      <translation>SEQUENCE 和 VEINS 都包含“{name}”。请只保留一处。</translation>
    </message>
    <message>
      <source>SEQUENCE needs two units or more, youngest first, with semicolons between them. For a single sheet, use VEINS.</source>
      <translation>SEQUENCE 至少需要两个单元，由新到老，以分号分隔。单个板状体请用 VEINS。</translation>
    </message>
    <message>
      <source>SEQUENCE repeats {names}. Only the rock between seams may repeat: give each seam a name of its own.</source>
      <translation>SEQUENCE 中 {names} 重复。只有矿层之间的围岩可以重复：请为每个矿层单独命名。</translation>
    </message>
    <message>
      <source>A flat map does not show which end of the order is youngest, nor need it.</source>
      <translation>平面图无法显示层序的哪一端较新，也无需知道。</translation>
    </message>
    <message>
      <source>TARGET and HIERARCHY cannot be used together. Clear one of them.</source>
      <translation>TARGET 和 HIERARCHY 不能同时使用。请清除其中一个。</translation>
    </message>
    <message>
      <source>HIERARCHY names '{name}' twice. Keep one.</source>
      <translation>HIERARCHY 中“{name}”出现了两次。请只保留一个。</translation>
    </message>
    <message>
      <source>A grid's lower, upper and shape need 2 numbers each, or 3 each.</source>
      <translation>网格的 lower、upper 和 shape 须各有 2 个数，或各有 3 个数。</translation>
    </message>
    <message>
      <source>A grid's upper edges {upper} must be finite and above the lower, {lower}.</source>
      <translation>网格的上界 {upper} 必须是有限值，且大于下界 {lower}。</translation>
    </message>
    <message>
      <source>A grid's shape must be whole numbers from 1 up, not {shape}.</source>
      <translation>网格的 shape 必须是不小于 1 的整数，不能为 {shape}。</translation>
    </message>
    <message>
      <source>The grid would have {cells:.3g} cells; the limit is {most:,}. Use a larger CELL_SIZE or a smaller EXTENT.</source>
      <translation>网格将有 {cells:.3g} 个像元，而上限为 {most:,}。请增大 CELL_SIZE 或缩小 EXTENT。</translation>
    </message>
    <message>
      <source>The top of the model ({high:g}) is not above its base ({low:g}). Check Z_MIN, Z_MAX and the units of TOPOGRAPHY.</source>
      <translation>模型顶面（{high:g}）不高于底面（{low:g}）。请检查 Z_MIN、Z_MAX 以及 TOPOGRAPHY 的单位。</translation>
    </message>
    <message>
      <source>{name} must be between {low:g} and {high:g}, not {value:g}. Use 1 for no anisotropy.</source>
      <translation>{name} 必须在 {low:g} 到 {high:g} 之间，不能为 {value:g}。无各向异性时请用 1。</translation>
    </message>
    <message>
      <source>DIP, PLUNGE and RATIO_VERTICAL have no effect on a 2D model.</source>
      <translation>DIP、PLUNGE 和 RATIO_VERTICAL 对二维模型不起作用。</translation>
    </message>
    <message>
      <source>The angles have no effect while the ratios are 1. Set RATIO_MINOR or, in 3D, RATIO_VERTICAL.</source>
      <translation>轴比为 1 时角度不起作用。请设置 RATIO_MINOR（或三维中的 RATIO_VERTICAL）。</translation>
    </message>
    <message>
      <source>Anisotropy: none (isotropic).</source>
      <translation>各向异性：无（各向同性）。</translation>
    </message>
    <message>
      <source>Ratios were given, so ANISOTROPY=auto uses them as fixed.</source>
      <translation>已给定轴比，因此 ANISOTROPY=auto 将其按 fixed 使用。</translation>
    </message>
    <message>
      <source>Anisotropy: azimuth {azimuth:g}, minor ratio {ratio_minor:g}.</source>
      <translation>各向异性：方位角 {azimuth:g}，次轴比 {ratio_minor:g}。</translation>
    </message>
    <message>
      <source>Anisotropy: azimuth {azimuth:g}, dip {dip:g}, plunge {plunge:g}, minor ratio {ratio_minor:g}, vertical ratio {ratio_vertical:g}.</source>
      <translation>各向异性：方位角 {azimuth:g}，倾角 {dip:g}，倾伏角 {plunge:g}，次轴比 {ratio_minor:g}，垂向轴比 {ratio_vertical:g}。</translation>
    </message>
    <message>
      <source>The {kernel} kernel cannot be fitted to these samples. Use the linear kernel, a shorter RANGE or a NUGGET.</source>
      <translation>{kernel} 核函数无法拟合这些样品。请改用 linear 核函数、减小 RANGE 或设置 NUGGET。</translation>
    </message>
    <message>
      <source>ANISOTROPY={mode} is inferred from categories. To interpolate values, give fixed angles and ratios.</source>
      <translation>ANISOTROPY={mode} 是根据类别推断的。对数值插值时，请给定固定的角度和轴比。</translation>
    </message>
    <message>
      <source>MEAN must be one number, or one for each field.</source>
      <translation>MEAN 必须是一个数，或每个字段各一个数。</translation>
    </message>
    <message>
      <source>The field swings far beyond the sample values. Use a shorter RANGE, a larger NUGGET or the linear kernel.</source>
      <translation>插值场的波动远超样品值范围。请减小 RANGE、增大 NUGGET 或改用 linear 核函数。</translation>
    </message>
    <message>
      <source>For so many samples, the variance comes from each place's neighbours, and is slightly high. SOLVER=global gives the exact one.</source>
      <translation>样品较多，方差由各位置的邻近样品求得，略微偏高。SOLVER=global 可给出精确值。</translation>
    </message>
    <message>
      <source>The samples are too few, or too nearly on a line or plane, to fix every term of the drift. The other terms are left out.</source>
      <translation>样品太少，或过于接近共线或共面，无法确定漂移的所有项。无法确定的项已略去。</translation>
    </message>
    <message>
      <source>Samples lie too close together for an exact {kernel} fit, so the nugget was raised to {nugget:.3g}. If the result overshoots, use the linear kernel, a shorter RANGE or a larger NUGGET.</source>
      <translation>样品间距过小，无法用 {kernel} 精确拟合，因此块金值已提高到 {nugget:.3g}。若结果出现过冲，请改用 linear 核函数、减小 RANGE 或增大 NUGGET。</translation>
    </message>
    <message>
      <source>Values must be numbers: {error}.</source>
      <translation>值必须是数值：{error}。</translation>
    </message>
    <message>
      <source>There are no points to interpolate. Give at least two.</source>
      <translation>没有可插值的点。请至少提供两个。</translation>
    </message>
    <message>
      <source>There are {count:,} points, but the values have the shape {shape}. Give a row of values for each point.</source>
      <translation>共有 {count:,} 个点，但值的形状为 {shape}。请为每个点提供一行值。</translation>
    </message>
    <message>
      <source>Some values are NaN or infinite. Remove those points.</source>
      <translation>部分值为 NaN 或无穷大。请删除这些点。</translation>
    </message>
    <message>
      <source>All points lie in one place. Give at least two different locations.</source>
      <translation>所有点都在同一位置。请至少提供两个不同的位置。</translation>
    </message>
    <message>
      <source>Merged {count:,} repeated point(s).</source>
      <translation>已合并 {count:,} 个重复点。</translation>
    </message>
    <message>
      <source>Coincident points disagree on their values at {count:,} location(s). Their mean is used.</source>
      <translation>有 {count:,} 处重合点的值不一致，取其平均值。</translation>
    </message>
    <message>
      <source>The {kernel} kernel is not smooth enough for orientations and tangents. Set KERNEL=cubic, or use another of: {others}.</source>
      <translation>{kernel} 核函数不够光滑，不能用于产状和切线。请设置 KERNEL=cubic，或使用以下之一：{others}。</translation>
    </message>
    <message>
      <source>{name} is too far from any usable size. Leave it unset for the default.</source>
      <translation>{name} 远超出可用的数值范围。留空则使用默认值。</translation>
    </message>
    <message>
      <source>NEIGHBOURS must be a whole number from 2 to {most:,}.</source>
      <translation>NEIGHBOURS 必须是 2 到 {most:,} 的整数。</translation>
    </message>
    <message>
      <source>NEIGHBOURS has no effect unless SOLVER is local.</source>
      <translation>NEIGHBOURS 仅在 SOLVER 为 local 时有效。</translation>
    </message>
    <message>
      <source>Where VARIOGRAM has a model, it overrules the kernel and anisotropy settings.</source>
      <translation>凡 VARIOGRAM 提供了模型的，均以该模型为准，不用核函数和各向异性设置。</translation>
    </message>
    <message>
      <source>Variogram: a nugget of {nugget:g}, plus {types}.</source>
      <translation>变差函数：块金值 {nugget:g}，加 {types}。</translation>
    </message>
    <message>
      <source>SILL changes the estimates only through its ratio to a given NUGGET.</source>
      <translation>SILL 仅通过其与给定 NUGGET 的比值影响估计值。</translation>
    </message>
    <message>
      <source>A nugget of {nugget:g} keeps this kernel from overshooting between close samples. Set NUGGET to override it.</source>
      <translation>块金值取 {nugget:g}，以防该核函数在相近样品之间过冲。可设置 NUGGET 覆盖此值。</translation>
    </message>
    <message>
      <source>RANGE has no effect on the {kernel} kernel.</source>
      <translation>RANGE 对 {kernel} 核函数不起作用。</translation>
    </message>
    <message>
      <source>Kernel: {kernel}, which needs no range.</source>
      <translation>核函数：{kernel}，无需变程。</translation>
    </message>
    <message>
      <source>Kernel: {kernel}, with a range of {range} chosen from the data.</source>
      <translation>核函数：{kernel}，根据数据选定变程为 {range}。</translation>
    </message>
    <message>
      <source>Kernel: {kernel}, with a range of {range}.</source>
      <translation>核函数：{kernel}，变程为 {range}。</translation>
    </message>
    <message>
      <source>The {kernel} kernel needs at least a {drift} drift, so that is used.</source>
      <translation>{kernel} 核函数至少需要 {drift} 漂移，因此采用该漂移。</translation>
    </message>
    <message>
      <source>Simple kriging around a mean of {mean}.</source>
      <translation>简单克里金，均值为 {mean}。</translation>
    </message>
    <message>
      <source>Drift: {drift}.</source>
      <translation>漂移：{drift}。</translation>
    </message>
    <message>
      <source>MEAN has no effect with a drift. For simple kriging, set DRIFT=none with a kernel that levels off, such as spherical.</source>
      <translation>有漂移时 MEAN 不起作用。如需简单克里金，请设置 DRIFT=none，并使用有基台的核函数，如 spherical。</translation>
    </message>
    <message>
      <source>Set SOLVER=partitioned or auto.</source>
      <translation>请设置 SOLVER=partitioned 或 auto。</translation>
    </message>
    <message>
      <source>Use fewer samples, or model one TARGET at a time.</source>
      <translation>请减少样品，或每次只对一个 TARGET 建模。</translation>
    </message>
    <message>
      <source>The orientations and tangents make {count:,} conditions; the limit is {most:,}. Thin them out.</source>
      <translation>产状和切线共构成 {count:,} 个约束条件，而上限为 {most:,}。请抽稀。</translation>
    </message>
    <message>
      <source>SOLVER=local cannot use orientations or tangents. Set SOLVER=auto.</source>
      <translation>SOLVER=local 不能使用产状或切线。请设置 SOLVER=auto。</translation>
    </message>
    <message>
      <source>Solver: local, {count} neighbours shared among quadrants or octants.</source>
      <translation>求解器：局部，{count} 个邻近点分配到各象限或卦限。</translation>
    </message>
    <message>
      <source>Solver: global, one exact system of {count:,} samples.</source>
      <translation>求解器：全局，由 {count:,} 个样品构成一个精确方程组。</translation>
    </message>
    <message>
      <source>Solver: partitioned, {parts:,} parts over a global fit to {coarse:,} of {count:,} samples.</source>
      <translation>求解器：分区，先对 {count:,} 个样品中的 {coarse:,} 个作全局拟合，再分 {parts:,} 个分区求解。</translation>
    </message>
    <message>
      <source>The variogram has version {version}, and this release reads {ours}. Update the plugin.</source>
      <translation>变差函数的格式版本为 {version}，而当前插件读取的版本为 {ours}。请更新插件。</translation>
    </message>
    <message>
      <source>In the variogram, 'categories' must give a model for at least one name.</source>
      <translation>变差函数中，'categories' 必须至少为一个名称给出模型。</translation>
    </message>
    <message>
      <source>In the variogram, {place} needs a list of at least one structure.</source>
      <translation>变差函数中，{place} 需要一个至少含一个结构的列表。</translation>
    </message>
    <message>
      <source>In the variogram, at {place}: {error}</source>
      <translation>变差函数中，{place} 处：{error}</translation>
    </message>
    <message>
      <source>In the variogram, {place} must be an object with the keys: {keys}.</source>
      <translation>变差函数中，{place} 必须是含以下键的对象：{keys}。</translation>
    </message>
    <message>
      <source>In the variogram, {place} has the unknown or empty key '{key}'. Use: {keys}.</source>
      <translation>变差函数中，{place} 含有未知或为空的键 '{key}'。请使用：{keys}。</translation>
    </message>
    <message>
      <source>In the variogram, {place} lacks the key '{key}'. Add it.</source>
      <translation>变差函数中，{place} 缺少键 '{key}'。请添加。</translation>
    </message>
    <message>
      <source>This needs about {needed:,.1f} GB of memory, and {available:,.1f} GB is free. {remedy}</source>
      <translation>此操作约需 {needed:,.1f} GB 内存，当前可用 {available:,.1f} GB。{remedy}</translation>
    </message>
    <message>
      <source>Use a larger CELL_SIZE or a smaller EXTENT.</source>
      <translation>请增大 CELL_SIZE 或缩小 EXTENT。</translation>
    </message>
    <message>
      <source>Run 'python -m pip install --upgrade {packages}' with QGIS's own Python (on Windows, in the OSGeo4W Shell), or 'apt install {debian}' on Debian and Ubuntu, or install a QGIS that includes them. Then restart QGIS.</source>
      <translation>请用 QGIS 自带的 Python 运行 'python -m pip install --upgrade {packages}'（Windows 上在 OSGeo4W Shell 中运行），或在 Debian 和 Ubuntu 上运行 'apt install {debian}'，或安装包含这些包的 QGIS。然后重启 QGIS。</translation>
    </message>
    <message>
      <source>Implicit Domains needs the Python package {package}, which cannot be loaded ({error}).</source>
      <translation>Implicit Domains 需要 Python 包 {package}，但无法加载（{error}）。</translation>
    </message>
    <message>
      <source>Implicit Domains needs {package} {oldest} or later, but this is {version}.</source>
      <translation>Implicit Domains 需要 {package} {oldest} 或更高版本，但当前版本为 {version}。</translation>
    </message>
    <message>
      <source>{output} needs the Python package {package}. Skip that output, or install it: 'python -m pip install {package}' (on Windows, in the OSGeo4W Shell), or 'apt install {debian}' on Debian and Ubuntu.</source>
      <translation>{output} 需要 Python 包 {package}。请跳过该输出，或安装此包：'python -m pip install {package}'（Windows 上请在 OSGeo4W Shell 中运行），Debian 和 Ubuntu 上可用 'apt install {debian}'。</translation>
    </message>
    <message>
      <source>{new:,} sample(s) are added to the model's, and replace {old:,} of them.</source>
      <translation>向模型添加了 {new:,} 个样品，并替换了其中原有的 {old:,} 个。</translation>
    </message>
    <message>
      <source>The model did not have these categories: {names}. Check their spelling against: {known}.</source>
      <translation>模型中原本没有以下类别：{names}。请对照这些类别检查拼写：{known}。</translation>
    </message>
    <message>
      <source>Categories must be a single column, not of the shape {shape}.</source>
      <translation>类别必须是单列，形状不能为 {shape}。</translation>
    </message>
    <message>
      <source>{spellings} are taken as one category, '{name}'. To keep them apart, set KEEP_CASE.</source>
      <translation>{spellings} 被视为同一类别“{name}”。如需区分，请设置 KEEP_CASE。</translation>
    </message>
    <message>
      <source>There are {count:,} categories ({names}); the limit is {most}. Pick a field of classes, not of measurements or identifiers, or gather the codes with GROUPS: the CODES output of Samples from drillholes is a table to fill in.</source>
      <translation>共有 {count:,} 个类别（{names}），而上限为 {most}。请选择分类字段，而非测量值或标识符字段，或用 GROUPS 归并代码：“从钻孔生成样品”的 CODES 输出就是供填写的表。</translation>
    </message>
    <message>
      <source>Every sample is '{name}', so there is no boundary to model. Add samples of a second category, or pick another field.</source>
      <translation>所有样品均为“{name}”，没有可建模的边界。请添加第二个类别的样品，或选择其他字段。</translation>
    </message>
    <message>
      <source>There are {points:,} points but {categories:,} categories. Give one a point.</source>
      <translation>共有 {points:,} 个点，但有 {categories:,} 个类别值。请为每个点提供一个。</translation>
    </message>
    <message>
      <source>There are {count:,} points; the limit is {most:,}. Thin them out.</source>
      <translation>共有 {count:,} 个点，而上限为 {most:,}。请抽稀。</translation>
    </message>
    <message>
      <source>Skipped {count:,} point(s) with an empty category.</source>
      <translation>已跳过 {count:,} 个类别为空的点。</translation>
    </message>
    <message>
      <source>There are no points with a category to model. Check the layer, its selection or filter, and the category field.</source>
      <translation>没有带类别的点可供建模。请检查图层、其选择集或过滤条件，以及类别字段。</translation>
    </message>
    <message>
      <source>No sample is left of: {names}.</source>
      <translation>以下类别已没有样品：{names}。</translation>
    </message>
    <message>
      <source>{count:,} samples in {categories} categories: {names}.</source>
      <translation>{count:,} 个样品，分属 {categories} 个类别：{names}。</translation>
    </message>
    <message>
      <source>There are {points:,} points but {holes:,} hole names. Give one a point.</source>
      <translation>共有 {points:,} 个点，但有 {holes:,} 个孔号。请为每个点提供一个。</translation>
    </message>
    <message>
      <source>TARGET '{target}' is not among the categories. Use one of: {names}.</source>
      <translation>TARGET“{target}”不在现有类别中。请使用以下之一：{names}。</translation>
    </message>
    <message>
      <source>Coincident points disagree on the category at {count:,} location(s): {places}. The commonest category there is kept; on a tie, the first in sorted order.</source>
      <translation>有 {count:,} 处重合点的类别不一致：{places}。保留该处最常见的类别；数量相同时取排序在前者。</translation>
    </message>
    <message>
      <source>GROUPS puts '{code}' in both '{first}' and '{second}'. Keep one row.</source>
      <translation>GROUPS 将“{code}”同时归入“{first}”和“{second}”。请只保留一行。</translation>
    </message>
    <message>
      <source>GROUPS makes {groups:,} categories of {codes:,} codes.</source>
      <translation>GROUPS 将 {codes:,} 个代码归并为 {groups:,} 个类别。</translation>
    </message>
    <message>
      <source>{count:,} code(s) have no group in GROUPS, and stay as they are: {codes}.</source>
      <translation>有 {count:,} 个代码在 GROUPS 中没有分组，保持原样：{codes}。</translation>
    </message>
    <message>
      <source>Structural data needs as many directions, domains and polarities as points.</source>
      <translation>构造数据中方向、地质域和极性的数量须与点数相同。</translation>
    </message>
    <message>
      <source>A direction has no length. Remove it.</source>
      <translation>有一个方向向量的长度为零。请将其删除。</translation>
    </message>
    <message>
      <source>A contact needs two different domains, not '{names}'. Name both, as in Shale; Granite.</source>
      <translation>接触界线需要两个不同的地质域，不能为“{names}”。请同时给出两者，如：页岩; 花岗岩。</translation>
    </message>
    <message>
      <source>{count:,} control point(s) lie on a sample, which is used instead.</source>
      <translation>有 {count:,} 个控制点与样品重合，改用该样品。</translation>
    </message>
    <message>
      <source>These categories are only in the control layer: {names}.</source>
      <translation>以下类别仅出现在控制图层中：{names}。</translation>
    </message>
    <message>
      <source>Added {count:,} interpreted control point(s).</source>
      <translation>已添加 {count:,} 个解释控制点。</translation>
    </message>
    <message>
      <source>Control is drawn over {count:,} sample(s) of another category, at: {places}. The samples win, so the model is ragged there. Draw around them, or correct them.</source>
      <translation>控制图形覆盖了 {count:,} 个其他类别的样品，位置：{places}。以样品为准，因此该处模型不规整。请绕开这些样品绘制，或更正样品。</translation>
    </message>
    <message>
      <source>CUTOFFS must be numbers that rise, such as 0.3; 1.5, not {values}.</source>
      <translation>CUTOFFS 必须是递增的数值，如 0.3; 1.5，不能为 {values}。</translation>
    </message>
    <message>
      <source>{cutoffs} cut-off(s) make {classes} classes, but CUTOFF_NAMES has {names}. Name each class, from the lowest up.</source>
      <translation>{cutoffs} 个边界品位可划分 {classes} 个品级，但 CUTOFF_NAMES 的名称数为 {names}。请从低到高为每个品级命名。</translation>
    </message>
    <message>
      <source>Positive dips are taken as down in {table}: {down:,} hole(s) go down and {up:,} up. If that is wrong, set DIP_SIGN.</source>
      <translation>{table} 中的正倾角视为向下：{down:,} 个钻孔向下，{up:,} 个向上。如有误，请设置 DIP_SIGN。</translation>
    </message>
    <message>
      <source>Negative dips are taken as down in {table}: {down:,} hole(s) go down and {up:,} up. If that is wrong, set DIP_SIGN.</source>
      <translation>{table} 中的负倾角视为向下：{down:,} 个钻孔向下，{up:,} 个向上。如有误，请设置 DIP_SIGN。</translation>
    </message>
    <message>
      <source>Angles count from the vertical in {table}, so 0 is straight down: {down:,} hole(s) go down and {up:,} up. If that is wrong, set DIP_SIGN.</source>
      <translation>{table} 中的角度自铅垂方向起算，0 表示垂直向下：{down:,} 个钻孔向下，{up:,} 个向上。如有误，请设置 DIP_SIGN。</translation>
    </message>
    <message>
      <source>Those that go up: {holes}.</source>
      <translation>向上的钻孔：{holes}。</translation>
    </message>
    <message>
      <source>Every hole is nearly level; if 0 means straight down, use from_vertical.</source>
      <translation>所有钻孔都近于水平；若 0 表示垂直向下，请使用 from_vertical。</translation>
    </message>
    <message>
      <source>This would make more than {most:,} samples. Use a larger spacing.</source>
      <translation>这将生成超过 {most:,} 个样品。请增大间距。</translation>
    </message>
    <message>
      <source>Polygons of different categories overlap. The smaller one wins there.</source>
      <translation>不同类别的多边形有重叠。重叠处以较小者为准。</translation>
    </message>
    <message>
      <source>MAX_SPACING is less than SPACING. Raise it, or leave it unset.</source>
      <translation>MAX_SPACING 小于 SPACING。请增大该值或留空。</translation>
    </message>
    <message>
      <source>{count:,} samples in {holes:,} holes, from {spacing} apart at contacts to at most {most} apart.</source>
      <translation>{holes:,} 个钻孔中共 {count:,} 个样品，接触界线处间距为 {spacing}，最大间距为 {most}。</translation>
    </message>
    <message>
      <source>A fault needs points, and a kind of: {kinds}.</source>
      <translation>断层需要有点，且类型须为：{kinds}。</translation>
    </message>
    <message>
      <source>The dip of the fault '{name}' is {dip:g}. It must be from 5 to 90 degrees; leave it empty for a vertical fault.</source>
      <translation>断层“{name}”的倾角为 {dip:g}。倾角须在 5 到 90 度之间；直立断层请留空。</translation>
    </message>
    <message>
      <source>a collar</source>
      <translation>孔口</translation>
    </message>
    <message>
      <source>{count:,} collar(s) are more than {limit} above (+) or below (-) TOPOGRAPHY: {holes}. They keep their own elevations. Unless they are underground, check the datum and the unit of both.</source>
      <translation>有 {count:,} 个孔口高于（+）或低于（-）TOPOGRAPHY 超过 {limit}：{holes}。这些孔口保留自身的高程。除非它们位于井下，否则请检查两者的基准面和单位。</translation>
    </message>
    <message>
      <source>the highest sample of a hole</source>
      <translation>钻孔的最高样品</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} samples lie above TOPOGRAPHY, by up to {most}, and the model is cut away there. Check the datum and the unit of both.</source>
      <translation>{total:,} 个样品中有 {count:,} 个高于 TOPOGRAPHY，最多高出 {most}，该处的模型将被去除。请检查两者的基准面和单位。</translation>
    </message>
    <message>
      <source>That removes every sample of: {names}.</source>
      <translation>这会去除以下类别的全部样品：{names}。</translation>
    </message>
    <message>
      <source>TOPOGRAPHY is at least {least} above the top of every hole, and the model fills that gap with whatever is uppermost. Unless the holes are underground, check the datum and TOPOGRAPHY_UNIT.</source>
      <translation>TOPOGRAPHY 比每个钻孔的顶端都至少高出 {least}，模型会用最上部的类别填充这段空隙。除非是井下钻孔，否则请检查基准面和 TOPOGRAPHY_UNIT。</translation>
    </message>
    <message>
      <source>Heights of TOPOGRAPHY are taken to be in {unit}.</source>
      <translation>TOPOGRAPHY 的高程单位视为 {unit}。</translation>
    </message>
    <message>
      <source>TOPOGRAPHY is typically {median} above {what}; that ranges from {low} to {high} over {count:,} hole(s).</source>
      <translation>TOPOGRAPHY 一般比{what}高 {median}；在 {count:,} 个钻孔中介于 {low} 到 {high} 之间。</translation>
    </message>
    <message>
      <source>TOPOGRAPHY is {gap} off the tops of the holes, but fits them if its heights are in {unit}, so it is converted. If that is wrong, set TOPOGRAPHY_UNIT.</source>
      <translation>TOPOGRAPHY 与钻孔顶端相差 {gap}，但若其高程单位为 {unit} 则两者吻合，因此已作换算。如有误，请设置 TOPOGRAPHY_UNIT。</translation>
    </message>
    <message>
      <source>Hole names that differ only in case are matched between the tables.</source>
      <translation>各表之间仅大小写不同的孔号视为同一钻孔。</translation>
    </message>
    <message>
      <source>{count:,} hole name(s) almost match a collar's, and are not joined: {pairs}. If they are the same holes, spell them alike in every table.</source>
      <translation>有 {count:,} 个孔号与孔口表中的孔号几乎相同，但未作关联：{pairs}。若为同一钻孔，请在各表中统一写法。</translation>
    </message>
    <message>
      <source>{count:,} hole(s) have no survey and are taken as vertical: {holes}.</source>
      <translation>有 {count:,} 个钻孔没有测斜数据，按直孔处理：{holes}。</translation>
    </message>
    <message>
      <source>{count:,} hole(s) turn by more than 45 degrees between two stations. Check their surveys: {holes}.</source>
      <translation>有 {count:,} 个钻孔在相邻两测点间偏转超过 45 度，请检查其测斜数据：{holes}。</translation>
    </message>
    <message>
      <source>Collars without a hole name are skipped.</source>
      <translation>已跳过没有孔号的孔口记录。</translation>
    </message>
    <message>
      <source>The hole has several collars in different places.</source>
      <translation>该钻孔有多个位置不同的孔口。</translation>
    </message>
    <message>
      <source>Surveys of {count:,} hole(s) have no collar: {holes}.</source>
      <translation>有 {count:,} 个钻孔的测斜数据没有对应的孔口：{holes}。</translation>
    </message>
    <message>
      <source>In {count:,} hole(s), an empty azimuth or dip is taken from the stations above and below it: {holes}.</source>
      <translation>在 {count:,} 个钻孔中，空缺的方位角或倾角取自其上下测点：{holes}。</translation>
    </message>
    <message>
      <source>The surveys of {count:,} hole(s) have no azimuth or no dip at all, and are not used: {holes}.</source>
      <translation>有 {count:,} 个钻孔的测斜数据完全没有方位角或完全没有倾角，未予使用：{holes}。</translation>
    </message>
    <message>
      <source>{count:,} hole(s) are taken as wedges, and follow the hole in brackets down to their first survey: {holes}. If that is wrong, set PARENT_FIELD.</source>
      <translation>有 {count:,} 个钻孔视为分支孔，在其第一个测点以上沿用括号内钻孔的轨迹：{holes}。如有误，请设置 PARENT_FIELD。</translation>
    </message>
    <message>
      <source>{count:,} hole(s) share a collar and have their first survey far down, and are taken as straight above it: {holes}. If they are wedges, set PARENT_FIELD.</source>
      <translation>有 {count:,} 个钻孔共用孔口且第一个测点很深，该测点以上按直线处理：{holes}。若为分支孔，请设置 PARENT_FIELD。</translation>
    </message>
    <message>
      <source>The parent '{parent}' of hole '{hole}' cannot be placed, so only the hole's own survey is used.</source>
      <translation>无法确定钻孔“{hole}”的主孔“{parent}”的位置，因此只使用该钻孔自身的测斜数据。</translation>
    </message>
    <message>
      <source>The collar has no elevation. Fill it in, or give TOPOGRAPHY.</source>
      <translation>孔口没有高程。请补填，或提供 TOPOGRAPHY。</translation>
    </message>
    <message>
      <source>A dip of the hole is beyond 90 degrees.</source>
      <translation>该钻孔有倾角超过 90 度。</translation>
    </message>
    <message>
      <source>The hole turns back on itself. Check the signs of its dips.</source>
      <translation>该钻孔轨迹出现折返。请检查其倾角的正负号。</translation>
    </message>
    <message>
      <source>Left out {count:,} row(s) whose category is a placeholder for 'no value': {codes}. To keep them, set NULLS=none.</source>
      <translation>已排除类别为“无值”占位符的 {count:,} 行：{codes}。如需保留，请设置 NULLS=none。</translation>
    </message>
    <message>
      <source>Left out {count:,} row(s) coded '{code}' (IGNORE).</source>
      <translation>已排除代码为“{code}”的 {count:,} 行（IGNORE）。</translation>
    </message>
    <message>
      <source>IGNORE names '{code}', which is not among the categories: {names}.</source>
      <translation>IGNORE 指定的“{code}”不在以下类别中：{names}。</translation>
    </message>
    <message>
      <source>NULLS must be numbers, such as -1; 9998, or the word none.</source>
      <translation>NULLS 必须是数值（如 -1; 9998）或单词 none。</translation>
    </message>
    <message>
      <source>{total:,} intervals: {used:,} used and {reported:,} left out.</source>
      <translation>共 {total:,} 个孔段：已使用 {used:,} 个，已排除 {reported:,} 个。</translation>
    </message>
    <message>
      <source>{count:,} interval(s) overlap others and are trimmed, each listed in PROBLEMS, in: {holes}.</source>
      <translation>有 {count:,} 个孔段与其他孔段重叠，已截短（逐一列于 PROBLEMS），涉及：{holes}。</translation>
    </message>
    <message>
      <source>Intervals left out, each listed in PROBLEMS: {counts}.</source>
      <translation>已排除的孔段（逐一列于 PROBLEMS）：{counts}。</translation>
    </message>
    <message>
      <source>The hole has no collar, though '{name}' is almost the same name.</source>
      <translation>该钻孔没有孔口记录，但“{name}”与其孔号几乎相同。</translation>
    </message>
    <message>
      <source>The hole has no collar with coordinates.</source>
      <translation>该钻孔没有带坐标的孔口记录。</translation>
    </message>
    <message>
      <source>A depth is empty, negative or not a number.</source>
      <translation>深度为空、为负或不是数值。</translation>
    </message>
    <message>
      <source>The interval ends above its start.</source>
      <translation>孔段的终止深度小于起始深度。</translation>
    </message>
    <message>
      <source>The interval has no length.</source>
      <translation>孔段长度为零。</translation>
    </message>
    <message>
      <source>The category is empty, ignored, or not a number to cut off.</source>
      <translation>类别为空、被忽略，或不是可按边界品位划分的数值。</translation>
    </message>
    <message>
      <source>Other intervals cover all of it.</source>
      <translation>该孔段被其他孔段完全覆盖。</translation>
    </message>
    <message>
      <source>Other intervals cover {length} of it. The rest is used.</source>
      <translation>该孔段有 {length} 被其他孔段覆盖，使用其余部分。</translation>
    </message>
    <message>
      <source>Its run of one category is {length} long, under MIN_LENGTH.</source>
      <translation>其所在的同类别连续段长 {length}，小于 MIN_LENGTH。</translation>
    </message>
    <message>
      <source>SECTION_SPACING would give {count:,} sections; the limit is {most:,}. Raise it.</source>
      <translation>SECTION_SPACING 将产生 {count:,} 条剖面，上限为 {most:,}。请增大该值。</translation>
    </message>
    <message>
      <source>The line of section '{name}' has no length. Redraw it.</source>
      <translation>剖面“{name}”的剖面线长度为零。请重新绘制。</translation>
    </message>
    <message>
      <source>Section '{name}' is not one continuous line. Redraw it, or split it into single parts.</source>
      <translation>剖面“{name}”不是一条连续的线。请重新绘制，或将其拆分为单部件。</translation>
    </message>
    <message>
      <source>Skipped {count:,} survey row(s) without a depth or without any angle, in: {holes}.</source>
      <translation>已跳过 {count:,} 行没有深度或没有任何角度的测斜记录，涉及：{holes}。</translation>
    </message>
    <message>
      <source>These holes have two different surveys at one depth, of which the first is used: {holes}.</source>
      <translation>以下钻孔在同一深度有两条不同的测斜记录，采用第一条：{holes}。</translation>
    </message>
    <message>
      <source>In {table}, azimuth 0 with dip 0 is taken as not measured, in {count:,} hole(s): {holes}. If they do run level and due north, set DIP_SIGN.</source>
      <translation>{table} 中方位角和倾角均为 0 的记录视为未测量，涉及 {count:,} 个钻孔：{holes}。若它们确实水平且朝向正北，请设置 DIP_SIGN。</translation>
    </message>
    <message>
      <source>'{name}' is modelled as a category. If it means 'not logged', add it to IGNORE.</source>
      <translation>“{name}”被当作一个类别建模。若它表示“未编录”，请将其加入 IGNORE。</translation>
    </message>
    <message>
      <source>The category field looks like measurements or identifiers ({names}). Pick a field of classes, or make classes with cut-offs.</source>
      <translation>类别字段看起来是测量值或标识符（{names}）。请选择分类字段，或用边界品位划分品级。</translation>
    </message>
    <message>
      <source>{count:,} stray point(s) lie far from all the others, and blow up the extent: {places}. Correct or remove them, or set EXTENT.</source>
      <translation>有 {count:,} 个离群点远离其他所有点，使范围过大：{places}。请更正或删除这些点，或设置 EXTENT。</translation>
    </message>
    <message>
      <source>{count:,} point(s) of {name} lie up to {most} from the model's samples. Check their coordinates and CRS.</source>
      <translation>{name} 中有 {count:,} 个点远离模型的样品，最远达 {most}。请检查其坐标和 CRS。</translation>
    </message>
    <message>
      <source>Under half of the left-out samples come out right. With so many categories, GROUPS that join similar codes usually give a far better model.</source>
      <translation>留出样品的正确率不到一半。类别如此之多时，用 GROUPS 合并相近代码通常能得到好得多的模型。</translation>
    </message>
    <message>
      <source>Cross-validation, leaving out {units} in turns, scores: {scores}. The mixture that predicts them best is: {blend}. The settings below are those of its main part.</source>
      <translation>交叉验证（轮流留出 {units}）得分：{scores}。预测最好的组合为：{blend}。以下设置属于其主要部分。</translation>
    </message>
    <message>
      <source>{count:,} whole holes</source>
      <translation>{count:,} 个完整钻孔</translation>
    </message>
    <message>
      <source>{count:,} samples or tight clusters</source>
      <translation>{count:,} 个样品或密集样品簇</translation>
    </message>
    <message>
      <source>isotropic</source>
      <translation>各向同性</translation>
    </message>
    <message>
      <source>global</source>
      <translation>全局</translation>
    </message>
    <message>
      <source>depth below ground</source>
      <translation>地面以下深度</translation>
    </message>
    <message>
      <source>unfolded</source>
      <translation>褶皱展平</translation>
    </message>
    <message>
      <source>sequence</source>
      <translation>层序</translation>
    </message>
    <message>
      <source>local</source>
      <translation>局部</translation>
    </message>
    <message>
      <source>indicators</source>
      <translation>指示变量</translation>
    </message>
    <message>
      <source>indicators by depth</source>
      <translation>按深度的指示变量</translation>
    </message>
    <message>
      <source>Beds, veins and cover find their own shape: the kernel and anisotropy settings do not apply to them.</source>
      <translation>地层、矿脉和覆盖层自行确定形态：核函数和各向异性设置对它们不起作用。</translation>
    </message>
    <message>
      <source>Local anisotropy has its own solver. Set SOLVER=auto, or ANISOTROPY=global.</source>
      <translation>局部各向异性使用专用的求解器。请设置 SOLVER=auto 或 ANISOTROPY=global。</translation>
    </message>
    <message>
      <source>The given angles and ratios are the starting point.</source>
      <translation>以给定的角度和轴比作为初始值。</translation>
    </message>
    <message>
      <source>The angles have no effect without RATIO_MINOR or, in 3D, RATIO_VERTICAL.</source>
      <translation>未设置 RATIO_MINOR（或三维中的 RATIO_VERTICAL）时，角度不起作用。</translation>
    </message>
    <message>
      <source>ANISOTROPY is one setting for all categories. Give a category its own angles and ratios instead.</source>
      <translation>ANISOTROPY 是所有类别共用的设置。请改为给单个类别指定角度和轴比。</translation>
    </message>
    <message>
      <source>LOCAL_START has no effect unless ANISOTROPY is local.</source>
      <translation>LOCAL_START 仅在 ANISOTROPY 为 local 时有效。</translation>
    </message>
    <message>
      <source>ANISOTROPY_POINTS needs ANISOTROPY=local or auto.</source>
      <translation>ANISOTROPY_POINTS 需要 ANISOTROPY=local 或 auto。</translation>
    </message>
    <message>
      <source>VARIOGRAM brings its own anisotropy. Clear it, or set ANISOTROPY=fixed.</source>
      <translation>VARIOGRAM 自带各向异性。请将其清除，或设置 ANISOTROPY=fixed。</translation>
    </message>
    <message>
      <source>KEEP_PROPORTIONS needs three holes or more, and has no effect.</source>
      <translation>KEEP_PROPORTIONS 至少需要三个钻孔，因此不起作用。</translation>
    </message>
    <message>
      <source>There are too few holes or samples to infer an overall anisotropy.</source>
      <translation>钻孔或样品太少，无法推断整体各向异性。</translation>
    </message>
    <message>
      <source>'{name}' has shrunk: among the samples it takes {modelled:.1%} of the model, and {nearest:.1%} of a nearest-neighbour model, so it is probably too small there. KEEP_PROPORTIONS gives each domain its logged share.</source>
      <translation>“{name}”收缩了：在样品之间它占模型的 {modelled:.1%}，而在最近邻模型中占 {nearest:.1%}，因此在该范围内很可能偏小。KEEP_PROPORTIONS 可使各地质域保持编录的比例。</translation>
    </message>
    <message>
      <source>The model cannot be saved, as it uses the class {name}, and a saved model holds no code. Use one of the plugin's own.</source>
      <translation>无法保存模型，因为它使用了类 {name}，而保存的模型不包含代码。请改用插件自带的类。</translation>
    </message>
    <message>
      <source>Depths count from a surface through {count:,} collars. The angles and ratios below hold with that surface made level.</source>
      <translation>深度自通过 {count:,} 个孔口的曲面起算。以下角度和比值是将该曲面展平后的值。</translation>
    </message>
    <message>
      <source>{count:,} line(s) or pick(s) of the faults are far from every sample, and are left out. If that is wrong, check their CRS.</source>
      <translation>{count:,} 条断层线或断点远离所有样品，已被排除。如与实际不符，请检查其坐标参照系。</translation>
    </message>
    <message>
      <source>A line of FAULTS has no length, and is skipped.</source>
      <translation>FAULTS 中有一条线长度为零，已跳过。</translation>
    </message>
    <message>
      <source>The fault '{name}' has no dip direction across its line, so it dips to the right of the line as that was drawn. Give it a dip_direction.</source>
      <translation>断层“{name}”没有横切其迹线的倾向，因此按绘制方向的右侧倾斜。请给出 dip_direction。</translation>
    </message>
    <message>
      <source>The fault '{name}' has one pick, which does not fix it. Add picks or its trace under the same name, or give its dip and dip_direction.</source>
      <translation>断层“{name}”只有一个断点，不足以确定其位置。请以同一名称添加断点或迹线，或给出 dip 和 dip_direction。</translation>
    </message>
    <message>
      <source>The beds are unfolded along a surface through {name}, picked in {count:,} holes. The angles and ratios below are those of the unfolded beds.</source>
      <translation>已沿穿过 {name} 的曲面将地层展平，该曲面由 {count:,} 个钻孔控制。以下角度和轴比均指展平后的地层。</translation>
    </message>
    <message>
      <source>a group of categories</source>
      <translation>一组类别</translation>
    </message>
    <message>
      <source>In CSV, text that starts like a formula gets a leading apostrophe.</source>
      <translation>在 CSV 中，开头形似公式的文本会加上前置单引号。</translation>
    </message>
    <message>
      <source>GROUPS needs the fields code and group, but has: {fields}. Rename them.</source>
      <translation>GROUPS 需要字段 code 和 group，但现有字段为：{fields}。请重命名。</translation>
    </message>
    <message>
      <source>No row of GROUPS has a group, so every code stays as it is.</source>
      <translation>GROUPS 中没有任何一行填有分组，因此所有代码保持原样。</translation>
    </message>
    <message>
      <source>COLOURS needs a field of categories, and one called colour or three called red, green and blue. It has: {fields}. Rename them.</source>
      <translation>COLOURS 需要一个类别字段，以及名为 colour 的字段或名为 red、green、blue 的三个字段。现有字段：{fields}。请重命名。</translation>
    </message>
    <message>
      <source>In COLOURS, '{name}' has the colour '{value}'. Write it as #e8b04a, or as 232,176,74.</source>
      <translation>COLOURS 中“{name}”的颜色为“{value}”。请写成 #e8b04a 或 232,176,74。</translation>
    </message>
    <message>
      <source>{parameter} names the field '{name}', which the table lacks. Use one of: {columns}.</source>
      <translation>{parameter} 指定的字段 '{name}' 不在表中。请使用以下之一：{columns}。</translation>
    </message>
    <message>
      <source>Several fields could be meant: {columns}. Set {parameter} to one.</source>
      <translation>有多个可能的字段：{columns}。请将 {parameter} 设为其中之一。</translation>
    </message>
    <message>
      <source>{parameter} is '{name}'.</source>
      <translation>{parameter} 为“{name}”。</translation>
    </message>
    <message>
      <source>CATEGORY_FIELD is '{name}', which holds hole names or positions. Pick the field of rock types or other categories, among: {columns}.</source>
      <translation>CATEGORY_FIELD 为“{name}”，其中是孔号或位置。请从以下字段中选择岩性或其他类别字段：{columns}。</translation>
    </message>
    <message>
      <source>{name} has no geometry, and no usual coordinate names among its fields: {fields}. {remedy}</source>
      <translation>{name} 没有几何图形，其字段中也没有常用的坐标名称：{fields}。{remedy}</translation>
    </message>
    <message>
      <source>Call them x, y and z.</source>
      <translation>请将其命名为 x、y 和 z。</translation>
    </message>
    <message>
      <source>Set {x} and {y}.</source>
      <translation>请设置 {x} 和 {y}。</translation>
    </message>
    <message>
      <source>Coordinates of {name} come from the fields {fields}.</source>
      <translation>{name} 的坐标取自字段 {fields}。</translation>
    </message>
    <message>
      <source>{name} has no elevations. Use points with Z, or set Z_FIELD.</source>
      <translation>{name} 没有高程。请使用带 Z 值的点，或设置 Z_FIELD。</translation>
    </message>
    <message>
      <source>geometry</source>
      <translation>几何图形</translation>
    </message>
    <message>
      <source>The points of {name} have no Z, or a Z of 0, so their elevations come from the field '{column}'.</source>
      <translation>{name} 的点没有 Z 值或 Z 值为 0，因此其高程取自字段 '{column}'。</translation>
    </message>
    <message>
      <source>Skipped {count:,} row(s) of {name} with an empty geometry or coordinate.</source>
      <translation>已跳过 {name} 中几何图形或坐标为空的 {count:,} 行。</translation>
    </message>
    <message>
      <source>Coordinates cannot be transformed from {start} to {end}. Check the CRS of each input.</source>
      <translation>无法将坐标从 {start} 转换到 {end}。请检查各输入的坐标参照系。</translation>
    </message>
    <message>
      <source>{count:,} unlogged interval(s) are taken as '{name}'.</source>
      <translation>{count:,} 个未编录孔段按“{name}”处理。</translation>
    </message>
    <message>
      <source>The log has {count:,} codes. A model takes at most {most}, and is clearer with a dozen. Save the output CODES, fill in its column 'group', and give it back as GROUPS.</source>
      <translation>编录中有 {count:,} 个代码。模型最多接受 {most} 个，十来个时更清晰。请保存 CODES 输出，填写其 'group' 列，再作为 GROUPS 重新输入。</translation>
    </message>
    <message>
      <source>{count:,} negative value(s), such as {value:g}, go to the lowest class. If they mean 'not assayed', add them to IGNORE.</source>
      <translation>有 {count:,} 个负值（如 {value:g}）归入最低品级。若它们表示“未化验”，请将其加入 IGNORE。</translation>
    </message>
    <message>
      <source>{name} has no points. Check the layer, its selection and its filter.</source>
      <translation>{name} 中没有点。请检查图层及其选择集和过滤条件。</translation>
    </message>
    <message>
      <source>{count:,} collar(s) have no coordinates: {holes}.</source>
      <translation>有 {count:,} 个孔口没有坐标：{holes}。</translation>
    </message>
    <message>
      <source>COLLARS has no elevations. Use points with Z, set Z_FIELD, or give TOPOGRAPHY.</source>
      <translation>COLLARS 没有高程。请使用带 Z 值的点、设置 Z_FIELD 或提供 TOPOGRAPHY。</translation>
    </message>
    <message>
      <source>Every collar has an elevation of 0, so the ground is taken as flat. For true elevations, set Z_FIELD or give TOPOGRAPHY.</source>
      <translation>所有孔口的高程均为 0，因此地面视为水平。如需真实高程，请设置 Z_FIELD 或提供 TOPOGRAPHY。</translation>
    </message>
    <message>
      <source>{count:,} collar(s) take their elevation from TOPOGRAPHY: {holes}.</source>
      <translation>有 {count:,} 个孔口的高程取自 TOPOGRAPHY：{holes}。</translation>
    </message>
    <message>
      <source>{count:,} collar(s) have no elevation, and are left out: {holes}. Fill it in, or give a TOPOGRAPHY that covers them.</source>
      <translation>有 {count:,} 个孔口没有高程，已排除：{holes}。请补填，或提供覆盖这些孔口的 TOPOGRAPHY。</translation>
    </message>
    <message>
      <source>'{low}' lies about a hole's length below '{high}', so it is taken as the end of the hole, and '{high}' as the collar. If that is wrong, set Z_FIELD.</source>
      <translation>'{low}' 比 '{high}' 低约一个孔深，因此将其视为孔底，将 '{high}' 视为孔口。如有误，请设置 Z_FIELD。</translation>
    </message>
    <message>
      <source>The elevations of the collars come from '{name}'.</source>
      <translation>孔口高程取自 '{name}'。</translation>
    </message>
    <message>
      <source>The field '{name}' has other elevations, typically {gap:+.4g} from those used. To use it instead, set Z_FIELD.</source>
      <translation>字段 '{name}' 含有另一组高程，与所用高程一般相差 {gap:+.4g}。如需改用该字段，请设置 Z_FIELD。</translation>
    </message>
    <message>
      <source>{count:,} collar(s) without an elevation take it from the field '{name}'.</source>
      <translation>有 {count:,} 个缺少高程的孔口从字段 '{name}' 获取高程。</translation>
    </message>
    <message>
      <source>The limits of the intervals are taken as elevations, not depths. If that is wrong, set DEPTHS_AS.</source>
      <translation>孔段的起止值视为高程，而非深度。如有误，请设置 DEPTHS_AS。</translation>
    </message>
    <message>
      <source>Depths</source>
      <translation>深度</translation>
    </message>
    <message>
      <source>The elevations are in {elevation}, but the depths state no unit and are taken to be in {unit}. If that is wrong, set DEPTH_UNIT.</source>
      <translation>高程单位为 {elevation}，但深度未注明单位，视为 {unit}。如有误，请设置 DEPTH_UNIT。</translation>
    </message>
    <message>
      <source>The depths of the intervals are all negative, and their sign is dropped.</source>
      <translation>孔段深度全部为负，已去掉负号。</translation>
    </message>
    <message>
      <source>In {count:,} hole(s), an interval without a top starts where the one above ends, or at the collar, and one without a base ends where the next starts: {holes}.</source>
      <translation>在 {count:,} 个钻孔中，没有顶界的孔段从上一孔段的终点或孔口开始，没有底界的孔段止于下一孔段的起点：{holes}。</translation>
    </message>
    <message>
      <source>In {count:,} hole(s) the last unit has no base, so it is sampled only just below its top: {holes}. To sample it all, add total_depth to the collars.</source>
      <translation>有 {count:,} 个钻孔的最后一个地层单元没有底界，因此只在紧靠其顶界的下方取样：{holes}。如需全段取样，请在孔口表中添加 total_depth。</translation>
    </message>
    <message>
      <source>The one depth of each interval is taken as its top. If it is the base, set TO_FIELD.</source>
      <translation>各孔段仅有的一个深度视为其顶界。若为底界，请设置 TO_FIELD。</translation>
    </message>
    <message>
      <source>The one depth of each interval is taken as its base. If it is the top, set FROM_FIELD.</source>
      <translation>各孔段仅有的一个深度视为其底界。若为顶界，请设置 FROM_FIELD。</translation>
    </message>
    <message>
      <source>The limits fall down the rows of the log, and are taken as depths that are listed from the bottom up. If they are elevations, set DEPTHS_AS.</source>
      <translation>编录中的起止值逐行减小，视为自下而上排列的深度。若为高程，请设置 DEPTHS_AS。</translation>
    </message>
    <message>
      <source>'{name}' has a different number in each row of {table}, so it counts rows and does not name holes. Set HOLE_FIELD, and {parameter} to one of: {fields}.</source>
      <translation>'{name}' 在 {table} 的每一行中数字都不同，因此它是行号而非孔号。请设置 HOLE_FIELD，并将 {parameter} 设为以下之一：{fields}。</translation>
    </message>
    <message>
      <source>The depths of INTERVALS state no unit, and {fields} state several. Convert them to one, or set DEPTH_UNIT.</source>
      <translation>INTERVALS 的深度未注明单位，而 {fields} 注明了多种单位。请换算为同一单位，或设置 DEPTH_UNIT。</translation>
    </message>
    <message>
      <source>The depths of INTERVALS state no unit, and are taken to be in {unit}, as '{name}' is. If that is wrong, set DEPTH_UNIT.</source>
      <translation>INTERVALS 的深度未注明单位，视为与 '{name}' 相同的 {unit}。如有误，请设置 DEPTH_UNIT。</translation>
    </message>
    <message>
      <source>The limits of the intervals are taken as depths below sea level.</source>
      <translation>孔段的起止值视为海平面以下的深度。</translation>
    </message>
    <message>
      <source>{count:,} interval(s) without a hole name continue the hole above them.</source>
      <translation>有 {count:,} 个没有孔号的孔段归入其上一行的钻孔。</translation>
    </message>
    <message>
      <source>INTERVALS has no rows. Check the table, its selection and its filter.</source>
      <translation>INTERVALS 中没有记录。请检查表及其选择集和过滤条件。</translation>
    </message>
    <message>
      <source>No interval can be used. The commonest reason: {reason} Check that the tables and fields are the right ones.</source>
      <translation>没有可用的孔段。最常见的原因：{reason} 请检查所选的表和字段是否正确。</translation>
    </message>
    <message>
      <source>The collar table has several direction fields, so only the surveys are used.</source>
      <translation>孔口表有多个方向字段，因此只使用测斜数据。</translation>
    </message>
    <message>
      <source>The collar table's direction is used where a hole has no survey at depth 0.</source>
      <translation>钻孔在深度 0 处没有测斜记录时，采用孔口表中的方向。</translation>
    </message>
    <message>
      <source>'{name}' is in gon, and is converted to degrees.</source>
      <translation>'{name}' 的单位为百分度（gon），已换算为度。</translation>
    </message>
    <message>
      <source>The azimuths are named as magnetic, and are not corrected. Add the declination first.</source>
      <translation>字段名表明方位角为磁方位角，未作校正。请先加上磁偏角。</translation>
    </message>
    <message>
      <source>INTERVALS is read as a row a hole, with a column for each of these units: {names}. If that is wrong, set TOP_FIELDS.</source>
      <translation>INTERVALS 按每个钻孔一行读取，以下地层单元各占一列：{names}。如有误，请设置 TOP_FIELDS。</translation>
    </message>
    <message>
      <source>The columns of tops are in different units. Convert them to one.</source>
      <translation>各顶界列的单位不同。请换算为同一单位。</translation>
    </message>
    <message>
      <source>{count:,} top(s) of 0 below a deeper one are taken as absent units.</source>
      <translation>有 {count:,} 个值为 0 的顶界排在更深的顶界之下，视为该地层单元缺失。</translation>
    </message>
    <message>
      <source>In DXF, the layer of '{name}' is '{layer}'.</source>
      <translation>在 DXF 中，“{name}”的图层为“{layer}”。</translation>
    </message>
    <message>
      <source>TOPOGRAPHY cannot be read: {error} Give a GeoTIFF of elevations.</source>
      <translation>无法读取 TOPOGRAPHY：{error} 请提供高程 GeoTIFF。</translation>
    </message>
    <message>
      <source>TOPOGRAPHY has {count:,} cell(s) of {value:g} or the like, first at ({x:.10g}, {y:.10g}). They are taken as voids; if they are real heights, set NULLS=none.</source>
      <translation>TOPOGRAPHY 有 {count:,} 个像元的值为 {value:g} 或类似值，首次出现在 ({x:.10g}, {y:.10g})。它们被视为空值；若为真实高程，请设置 NULLS=none。</translation>
    </message>
    <message>
      <source>No installed font has these characters of the figure: {characters}. Install one for their script, or save FIGURE as SVG.</source>
      <translation>已安装的字体都缺少图中的这些字符：{characters}。请安装相应文字的字体，或将 FIGURE 保存为 SVG。</translation>
    </message>
    <message>
      <source>FIGURE holds the first section. The others are beside it: {names}.</source>
      <translation>FIGURE 为第一条剖面，其余剖面在同一文件夹：{names}。</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>图例</translation>
    </message>
    <message>
      <source>Scale 1:{scale}</source>
      <translation>比例尺 1:{scale}</translation>
    </message>
    <message>
      <source>(1 in = {feet} ft)</source>
      <translation>（1 英寸 = {feet} 英尺）</translation>
    </message>
    <message>
      <source>N</source>
      <translation>北</translation>
    </message>
    <message>
      <source>Contact</source>
      <translation>地质界线</translation>
    </message>
    <message>
      <source>Faded: far from any sample</source>
      <translation>淡色：远离所有样品</translation>
    </message>
    <message>
      <source>Sample</source>
      <translation>样品</translation>
    </message>
    <message>
      <source>Interpreted point</source>
      <translation>解释点</translation>
    </message>
    <message>
      <source>Hole, with its log</source>
      <translation>钻孔及其编录</translation>
    </message>
    <message>
      <source>N,NNE,NE,ENE,E,ESE,SE,SSE,S,SSW,SW,WSW,W,WNW,NW,NNW</source>
      <translation>北,北北东,北东,北东东,东,南东东,南东,南南东,南,南南西,南西,南西西,西,北西西,北西,北北西</translation>
    </message>
    <message>
      <source>Section {name}</source>
      <translation>{name} 剖面</translation>
    </message>
    <message>
      <source>Modelled from {count:,} samples.</source>
      <translation>依据 {count:,} 个样品建模。</translation>
    </message>
    <message>
      <source>Dots are where holes pass through this map.</source>
      <translation>圆点为钻孔穿过本图的位置。</translation>
    </message>
    <message>
      <source>Geological map</source>
      <translation>地质图</translation>
    </message>
    <message>
      <source>East ({unit})</source>
      <translation>东坐标（{unit}）</translation>
    </message>
    <message>
      <source>North ({unit})</source>
      <translation>北坐标（{unit}）</translation>
    </message>
    <message>
      <source>At a SCALE of 1:{given:g} the figure does not fit on the paper. Use {fitting:.0f}, a larger PAPER, or leave SCALE unset.</source>
      <translation>SCALE 为 1:{given:g} 时图件超出纸张。请使用 {fitting:.0f}、更大的 PAPER，或不设置 SCALE。</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>地表</translation>
    </message>
    <message>
      <source>No vertical exaggeration</source>
      <translation>无垂向放大</translation>
    </message>
    <message>
      <source>Vertical exaggeration × {times}</source>
      <translation>垂向放大 × {times}</translation>
    </message>
    <message>
      <source>Looking {direction}. Data within {width} {unit} of the line is projected onto it.</source>
      <translation>视向{direction}。距剖面线 {width} {unit} 以内的数据投影到剖面上。</translation>
    </message>
    <message>
      <source>Holes: name (distance and side off the line), and end depth, in {unit}.</source>
      <translation>钻孔：孔号（偏离剖面线的距离和方向）及终孔深度，单位为 {unit}。</translation>
    </message>
    <message>
      <source>Elevation ({unit})</source>
      <translation>高程（{unit}）</translation>
    </message>
    <message>
      <source>Distance ({unit})</source>
      <translation>距离（{unit}）</translation>
    </message>
    <message>
      <source>East</source>
      <translation>东坐标</translation>
    </message>
    <message>
      <source>North</source>
      <translation>北坐标</translation>
    </message>
    <message>
      <source>Another section crosses</source>
      <translation>与其他剖面相交</translation>
    </message>
    <message>
      <source>Bend, with the new azimuth</source>
      <translation>转折点及新方位角</translation>
    </message>
    <message>
      <source>Apparent dip</source>
      <translation>视倾角</translation>
    </message>
    <message>
      <source>Fault</source>
      <translation>断层</translation>
    </message>
    <message>
      <source>Fault with no offset found</source>
      <translation>未发现错动的断层</translation>
    </message>
    <message>
      <source>The input is in degrees, so it is modelled in {crs}. Distances are in metres.</source>
      <translation>输入以度为单位，因此在 {crs} 中建模。距离单位为米。</translation>
    </message>
    <message>
      <source>Azimuths count clockwise from the y axis, as there is no CRS to place north.</source>
      <translation>没有可确定北方向的坐标参照系，因此方位角自 y 轴起顺时针计。</translation>
    </message>
    <message>
      <source>Azimuths count clockwise from true north, which is {angle:.1f}° from grid north.</source>
      <translation>方位角自真北起顺时针计，真北与坐标北相差 {angle:.1f}°。</translation>
    </message>
    <message>
      <source>Azimuths count clockwise from grid north. True north is {angle:.1f}° from it here.</source>
      <translation>方位角自坐标北起顺时针计。此处真北与其相差 {angle:.1f}°。</translation>
    </message>
    <message>
      <source>The axes of {crs} do not point east and north. Azimuths in tables still count from north: if yours count from south, add 180. Those of anisotropy count from the y axis.</source>
      <translation>{crs} 的坐标轴并非指向东和北。表中的方位角仍自北起算：若您的方位角自南起算，请加 180。各向异性的方位角自 y 轴起算。</translation>
    </message>
    <message>
      <source>The coordinates of {name} lie far outside the region of {crs}. Check that this is their CRS, and that x and y are not swapped or in another unit.</source>
      <translation>{name} 的坐标远在 {crs} 的适用区域之外。请检查其坐标参照系是否正确，以及 x 和 y 是否颠倒或采用了其他单位。</translation>
    </message>
    <message>
      <source>In this Mercator projection, areas, volumes and tonnes here come out {factor:.2f} times too large. Reproject to a local CRS such as UTM.</source>
      <translation>在此墨卡托投影下，该处的面积、体积和吨位会被放大为实际的 {factor:.2f} 倍。请重投影到 UTM 等当地坐标参照系。</translation>
    </message>
    <message>
      <source>{name} has longitudes and latitudes but no CRS, so they are taken as WGS 84. For another datum, set CRS.</source>
      <translation>{name} 含有经纬度但没有坐标参照系，因此视为 WGS 84。如需其他基准面，请设置 CRS。</translation>
    </message>
    <message>
      <source>{name} has no field with a usual name for {parameter}. Set it to one of: {fields}.</source>
      <translation>{name} 中没有符合 {parameter} 常用名称的字段。请将其设为以下之一：{fields}。</translation>
    </message>
    <message>
      <source>In {name}, '{column}' has a placeholder such as {value} in {count:,} row(s), which is taken as empty: {where}. If it is a real value, set NULLS=none.</source>
      <translation>{name} 中，'{column}' 有 {count:,} 行为 {value} 之类的占位符，视为空值：{where}。若为真实值，请设置 NULLS=none。</translation>
    </message>
    <message>
      <source>The raster cannot be read: {error} Give a GeoTIFF of distances.</source>
      <translation>无法读取栅格：{error} 请提供距离 GeoTIFF。</translation>
    </message>
    <message>
      <source>The raster has no cell with a value in every band. Check its source.</source>
      <translation>栅格中没有在所有波段都有值的像元。请检查其数据源。</translation>
    </message>
    <message>
      <source>This raster holds category codes. Give the distance raster instead.</source>
      <translation>此栅格存储的是类别代码。请改用距离栅格。</translation>
    </message>
    <message>
      <source>A newer release made this raster (format {version}). Update the plugin.</source>
      <translation>此栅格由较新版本生成（格式 {version}）。请更新插件。</translation>
    </message>
    <message>
      <source>The bands of this raster are slices of a voxel model, not categories. Give the distance raster of a map or section.</source>
      <translation>此栅格的波段是体素模型的切片，而非类别。请提供平面图或剖面的距离栅格。</translation>
    </message>
    <message>
      <source>The raster is rotated. Warp it to north up first.</source>
      <translation>栅格带有旋转。请先将其重投影为正北朝上。</translation>
    </message>
    <message>
      <source>Bands without a description are named by their number.</source>
      <translation>没有描述的波段以其编号命名。</translation>
    </message>
    <message>
      <source>Several bands have the same description: {names}. Give each category one band.</source>
      <translation>多个波段的描述相同：{names}。每个类别应只对应一个波段。</translation>
    </message>
    <message>
      <source>Close other programs, or open the model on a larger computer.</source>
      <translation>请关闭其他程序，或在内存更大的计算机上打开该模型。</translation>
    </message>
    <message>
      <source>{name} is damaged, or is not a saved model. Restore it from a copy, or fit the samples again.</source>
      <translation>{name} 已损坏，或不是保存的模型。请从副本恢复，或重新拟合样品。</translation>
    </message>
    <message>
      <source>{name} unpacks to {size:,.1f} GB, more than a saved model may. Fit fewer samples, or work from the samples without saving.</source>
      <translation>{name} 解压后为 {size:,.1f} GB，超过了保存模型的上限。请减少样品，或直接使用样品而不保存。</translation>
    </message>
    <message>
      <source>A newer release made {name} (format {version}). Update the plugin.</source>
      <translation>{name} 由更新的版本生成（格式 {version}）。请更新插件。</translation>
    </message>
    <message>
      <source>Row {row:,} of the field '{column}' is infinite. Correct it, or leave it empty.</source>
      <translation>字段 '{column}' 的第 {row:,} 行为无穷大。请更正或留空。</translation>
    </message>
    <message>
      <source>Row {row:,} of the field '{column}' holds '{value}', whose separator could mark decimals or thousands. Set DECIMAL, or save the numbers without thousands separators and with a decimal point.</source>
      <translation>字段 '{column}' 的第 {row:,} 行为“{value}”，其中的分隔符既可能是小数点，也可能是千位分隔符。请设置 DECIMAL，或将数字保存为不带千位分隔符、以句点作小数点的形式。</translation>
    </message>
    <message>
      <source>Row {row:,} of the field '{column}' holds '{value}', which is not a number. Correct it, or leave it empty.</source>
      <translation>字段 '{column}' 的第 {row:,} 行为“{value}”，不是数值。请更正或留空。</translation>
    </message>
    <message>
      <source>Block model</source>
      <translation>块体模型</translation>
    </message>
    <message>
      <source>Holes</source>
      <translation>钻孔</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>设置</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>设置项</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>值</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>是</translation>
    </message>
    <message>
      <source>no</source>
      <translation>否</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>不确定性</translation>
    </message>
    <message>
      <source>Area ({unit})</source>
      <translation>面积（{unit}）</translation>
    </message>
    <message>
      <source>Volume ({unit})</source>
      <translation>体积（{unit}）</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>面积</translation>
    </message>
    <message>
      <source>Volumes</source>
      <translation>体积</translation>
    </message>
    <message>
      <source>From {count:,} realizations, in {unit}. P10 is the low case: one realization in ten is smaller. Petroleum reporting calls that P90. Inner and outer are the extremes of the band, and best is the model itself.</source>
      <translation>基于 {count:,} 个实现，单位为 {unit}。P10 为低值情形：十个实现中有一个小于该值。石油行业报告中称之为 P90。内包络和外包络是不确定带的两个极限，最佳估计即模型本身。</translation>
    </message>
    <message>
      <source>Category</source>
      <translation>类别</translation>
    </message>
    <message>
      <source>Inner</source>
      <translation>内包络</translation>
    </message>
    <message>
      <source>Best</source>
      <translation>最佳估计</translation>
    </message>
    <message>
      <source>Outer</source>
      <translation>外包络</translation>
    </message>
    <message>
      <source>{name}: the realizations, with P10, P50 and P90 dashed and the model in red.</source>
      <translation>{name}：各实现的分布，虚线为 P10、P50 和 P90，红色为模型。</translation>
    </message>
    <message>
      <source>Realizations</source>
      <translation>实现数</translation>
    </message>
    <message>
      <source>The band</source>
      <translation>不确定带</translation>
    </message>
    <message>
      <source>C is {band:.4g} {unit}. With {units:,} holes or clusters left out in turn, {missed} of their samples fall beyond the band on the wrong side.</source>
      <translation>C 为 {band:.4g} {unit}。依次留出 {units:,} 个钻孔或点簇时，其样品中有 {missed} 落在带外错误的一侧。</translation>
    </message>
    <message>
      <source>Half width of the band, C ({unit})</source>
      <translation>带的半宽 C（{unit}）</translation>
    </message>
    <message>
      <source>Samples missed (%)</source>
      <translation>判错的样品（%）</translation>
    </message>
    <message>
      <source>Probabilities</source>
      <translation>概率</translation>
    </message>
    <message>
      <source>On the left-out samples the Brier score is {brier:.3f}; 0 is perfect.</source>
      <translation>留出样品的 Brier 分数为 {brier:.3f}；0 为最佳。</translation>
    </message>
    <message>
      <source>Probability given (%)</source>
      <translation>给出的概率（%）</translation>
    </message>
    <message>
      <source>How often it was there (%)</source>
      <translation>实际出现的频率（%）</translation>
    </message>
    <message>
      <source>These figures cover doubt about where boundaries lie between the samples. They do not cover logging errors, bodies that no sample found, or the choice of extent.</source>
      <translation>这些数字反映样品之间边界位置的不确定性，不包括编录错误、未被任何样品揭露的地质体以及范围选取的影响。</translation>
    </message>
    <message>
      <source>'{name}' has ballooned: it takes {modelled:.1%} of the model, and {nearest:.1%} of a nearest-neighbour model. Limit it with MAX_DISTANCE, a mask or control points.</source>
      <translation>“{name}”过度膨胀：它在模型中占 {modelled:.1%}，而在最近邻模型中占 {nearest:.1%}。请用 MAX_DISTANCE、掩膜或控制点加以限制。</translation>
    </message>
    <message>
      <source>Validation</source>
      <translation>验证</translation>
    </message>
    <message>
      <source>{accuracy} of {count:,} points were predicted right. Taking the category of the nearest sample gets {nearest}, and always guessing the commonest {commonest}.</source>
      <translation>{count:,} 个点中有 {accuracy} 预测正确。取最近样品类别的正确率为 {nearest}，一律取最常见类别的正确率为 {commonest}。</translation>
    </message>
    <message>
      <source>Scores by category</source>
      <translation>各类别得分</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>点数</translation>
    </message>
    <message>
      <source>Found (recall)</source>
      <translation>检出比例（召回率）</translation>
    </message>
    <message>
      <source>Right when predicted (precision)</source>
      <translation>预测正确比例（精确率）</translation>
    </message>
    <message>
      <source>Overlap (IoU)</source>
      <translation>重叠度（IoU）</translation>
    </message>
    <message>
      <source>Found by nearest neighbour</source>
      <translation>最近邻法检出比例</translation>
    </message>
    <message>
      <source>Confusion matrix</source>
      <translation>混淆矩阵</translation>
    </message>
    <message>
      <source>A row for each logged category, and a column for each predicted one.</source>
      <translation>每行对应一个编录类别，每列对应一个预测类别。</translation>
    </message>
    <message>
      <source>Margins</source>
      <translation>裕度</translation>
    </message>
    <message>
      <source>How far each point lies inside its own domain (blue) or outside it (red), when the model has not seen it. Errors far from zero deserve a look at the log.</source>
      <translation>在未参与建模时，各点位于其所属地质域之内（蓝色）或之外（红色）的距离。对远离零值的误判点，宜核查编录。</translation>
    </message>
    <message>
      <source>Distance inside its own domain ({unit})</source>
      <translation>深入自身域的距离（{unit}）</translation>
    </message>
    <message>
      <source>Proportions and shapes</source>
      <translation>比例与形态</translation>
    </message>
    <message>
      <source>Over the samples' extent with a margin. The shape measure is a body's surface over that of a ball of equal size: near 1 means blobs.</source>
      <translation>统计范围为样品范围适当外扩。形态指数是地质体表面积与同等大小球体表面积之比：接近 1 表示呈团块状。</translation>
    </message>
    <message>
      <source>Modelled</source>
      <translation>模型结果</translation>
    </message>
    <message>
      <source>Nearest neighbour</source>
      <translation>最近邻</translation>
    </message>
    <message>
      <source>Bodies</source>
      <translation>地质体数</translation>
    </message>
    <message>
      <source>Shape measure</source>
      <translation>形态指数</translation>
    </message>
    <message>
      <source>Kernels compared</source>
      <translation>核函数比较</translation>
    </message>
    <message>
      <source>Each with its default range and the same anisotropy. Differences under about {error} may be chance.</source>
      <translation>各核函数均采用其默认变程和相同的各向异性。小于约 {error} 的差异可能出于偶然。</translation>
    </message>
    <message>
      <source>Kernel</source>
      <translation>核函数</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>正确</translation>
    </message>
    <message>
      <source>Variograms</source>
      <translation>变差函数</translation>
    </message>
    <message>
      <source>Dots are the experimental variogram, larger for more pairs. The line is the model, averaged over the same spread of directions. Each plot is headed by its azimuth and, in 3D, dip.</source>
      <translation>圆点为实验变差函数，点对越多圆点越大。曲线为模型在相同方向范围内的平均。每幅图的标题为方位角，三维时还有倾角。</translation>
    </message>
    <message>
      <source>Semivariance</source>
      <translation>半方差</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>结构</translation>
    </message>
    <message>
      <source>Sill</source>
      <translation>基台值</translation>
    </message>
    <message>
      <source>Range ({unit})</source>
      <translation>变程（{unit}）</translation>
    </message>
    <message>
      <source>Trend of the long axis</source>
      <translation>长轴的倾伏向</translation>
    </message>
    <message>
      <source>Width over length</source>
      <translation>宽长比</translation>
    </message>
    <message>
      <source>Nugget</source>
      <translation>块金值</translation>
    </message>
    <message>
      <source>Plunge of the long axis</source>
      <translation>长轴的倾伏角</translation>
    </message>
    <message>
      <source>Roll about the long axis</source>
      <translation>绕长轴的旋转角</translation>
    </message>
    <message>
      <source>Thickness over length</source>
      <translation>厚长比</translation>
    </message>
    <message>
      <source>Elevations</source>
      <translation>高程</translation>
    </message>
    <message>
      <source>{path} is a file, but this output is a folder. Name a folder.</source>
      <translation>{path} 是文件，但此输出应为文件夹。请指定文件夹。</translation>
    </message>
    <message>
      <source>{path} is a folder, but this output is a file. Name a file.</source>
      <translation>{path} 是文件夹，但此输出应为文件。请指定文件。</translation>
    </message>
    <message>
      <source>Cannot write in {folder}: {reason}. Choose a folder that exists and that you may write to.</source>
      <translation>无法写入 {folder}：{reason}。请选择已存在且有写入权限的文件夹。</translation>
    </message>
    <message>
      <source>{path} is open in another program, or is read-only ({reason}). Close it there, or give the output another name.</source>
      <translation>{path} 已在其他程序中打开，或为只读（{reason}）。请在该程序中将其关闭，或为输出改用其他名称。</translation>
    </message>
    <message>
      <source>The outputs could not all be moved into place, nor these be put back as they were: {files}. Close the programs that hold them, and run again.</source>
      <translation>未能将全部输出移到目标位置，也未能将以下文件恢复原状：{files}。请关闭占用它们的程序，然后重新运行。</translation>
    </message>
    <message>
      <source>{name} is an AGS file with the groups {groups}. Name the one to read, as in {name}|layername=GEOL.</source>
      <translation>{name} 是 AGS 文件，含有数据组 {groups}。请指定要读取的组，如 {name}|layername=GEOL。</translation>
    </message>
    <message>
      <source>The group {group} of {name} is read.</source>
      <translation>读取的是 {name} 的数据组 {group}。</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} does not fit the headings of its AGS group. Correct it, or export the file again.</source>
      <translation>{name} 的第 {line:,} 行与其所属 AGS 数据组的表头不符。请更正，或重新导出文件。</translation>
    </message>
    <message>
      <source>ENCODING '{encoding}' is not known. Use a name such as utf-8, windows-1252 or gbk.</source>
      <translation>无法识别 ENCODING“{encoding}”。请使用 utf-8、windows-1252 或 gbk 等名称。</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} is not {encoding} text. Correct ENCODING, or save the file as UTF-8.</source>
      <translation>{name} 的第 {line:,} 行不是 {encoding} 文本。请更正 ENCODING，或将文件另存为 UTF-8。</translation>
    </message>
    <message>
      <source>{name} is not a text table. Save it as CSV or .xlsx.</source>
      <translation>{name} 不是文本表格。请另存为 CSV 或 .xlsx。</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} is not UTF-8, and its encoding cannot be told. Set ENCODING, such as windows-1252 or gbk, or save the file as UTF-8.</source>
      <translation>{name} 的第 {line:,} 行不是 UTF-8，且无法判断其编码。请设置 ENCODING（如 windows-1252 或 gbk），或将文件另存为 UTF-8。</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} is not UTF-8, and could be in several encodings: {readings}. Set ENCODING to the one that reads right, or save the file as UTF-8.</source>
      <translation>{name} 的第 {line:,} 行不是 UTF-8，可能是以下几种编码之一：{readings}。请将 ENCODING 设为显示正确的那一种，或将文件另存为 UTF-8。</translation>
    </message>
    <message>
      <source>{name} is not UTF-8, and is read as {encoding}, as in '{example}'. If that is wrong, set ENCODING.</source>
      <translation>{name} 不是 UTF-8，已按 {encoding} 读取，例如“{example}”。如有误，请设置 ENCODING。</translation>
    </message>
    <message>
      <source>Save the table as a GeoPackage, or with fewer columns.</source>
      <translation>请将表保存为 GeoPackage，或减少列数。</translation>
    </message>
    <message>
      <source>{name} has two columns called '{column}'. The second is read as '{renamed}'.</source>
      <translation>{name} 有两列都名为 '{column}'。第二列按 '{renamed}' 读取。</translation>
    </message>
    <message>
      <source>{name} has no header: line {line:,} holds numbers. Add a row of column names above it.</source>
      <translation>{name} 没有表头：第 {line:,} 行是数值。请在其上方添加一行列名。</translation>
    </message>
    <message>
      <source>{name} is empty. Give a table with a header row.</source>
      <translation>{name} 为空。请提供带表头行的表格。</translation>
    </message>
    <message>
      <source>The header of {name} is on line {line:,}; what is above it is skipped.</source>
      <translation>{name} 的表头在第 {line:,} 行，其上方的内容已跳过。</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} is not a row of data, and is skipped: {text}</source>
      <translation>{name} 的第 {line:,} 行不是数据行，已跳过：{text}</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} has {count} values, and the header {expected}. Put quotes around values that hold the delimiter.</source>
      <translation>{name} 的第 {line:,} 行有 {count} 个值，而表头有 {expected} 个。请给含分隔符的值加上引号。</translation>
    </message>
    <message>
      <source>The point in numbers such as {value} is read as a decimal point. If it marks thousands, set DECIMAL=comma.</source>
      <translation>{value} 等数字中的句点按小数点读取。若它是千位分隔符，请设置 DECIMAL=comma。</translation>
    </message>
    <message>
      <source>In the field '{column}', numbers such as {value} are read as negative.</source>
      <translation>字段 '{column}' 中，{value} 等数字按负数读取。</translation>
    </message>
    <message>
      <source>Line {line:,} of {name} opens a quote that is not closed. Remove or close it.</source>
      <translation>{name} 的第 {line:,} 行有未闭合的引号。请删除或补全。</translation>
    </message>
    <message>
      <source>{name} is too large to unpack. Save the sheet as CSV.</source>
      <translation>{name} 过大，无法解压。请将工作表另存为 CSV。</translation>
    </message>
    <message>
      <source>{name} has no sheet '{sheet}'. Use one of: {sheets}.</source>
      <translation>{name} 中没有工作表“{sheet}”。请使用以下之一：{sheets}。</translation>
    </message>
    <message>
      <source>{name} has several sheets, of which '{sheet}' is read. For another, add |layername= and its name to the path.</source>
      <translation>{name} 有多个工作表，读取的是“{sheet}”。如需其他工作表，请在路径后加上 |layername= 及其名称。</translation>
    </message>
    <message>
      <source>{name} cannot be read as an Excel workbook. Save it again as .xlsx, without a password, or as CSV.</source>
      <translation>无法将 {name} 作为 Excel 工作簿读取。请重新保存为不带密码的 .xlsx，或另存为 CSV。</translation>
    </message>
    <message>
      <source>{parameter} is set, but the unit of x and y is not known, so there is nothing to convert to. Set CRS, or MAP_UNIT for a local grid.</source>
      <translation>已设置 {parameter}，但 x 和 y 的单位未知，因此无从换算。请设置 CRS；若为地方坐标系，请设置 MAP_UNIT。</translation>
    </message>
    <message>
      <source>Lengths are in {unit}.</source>
      <translation>长度单位为 {unit}。</translation>
    </message>
    <message>
      <source>The input has no CRS, so its coordinates are used as they are, and taken to be in {unit}. If they are not, set CRS, or MAP_UNIT for a local grid.</source>
      <translation>输入没有坐标参照系，因此其坐标按原样使用，单位视为 {unit}。如有误，请设置 CRS；若为地方坐标系，请设置 MAP_UNIT。</translation>
    </message>
    <message>
      <source>{what} of {table} are in {unit}, and are converted to {map}.</source>
      <translation>{table} 的{what}单位为 {unit}，已换算为 {map}。</translation>
    </message>
    <message>
      <source>In {table}, '{first}' says that x and y are in {unit}, but '{second}' says {other}. Set the CRS that they are really in, or correct the other.</source>
      <translation>{table} 中，'{first}' 表明 x 和 y 的单位为 {unit}，但 '{second}' 表明为 {other}。请设置其实际所用的 CRS，或更正另一项。</translation>
    </message>
    <message>
      <source>The CRS of {name} is in degrees, but its coordinates are too large for longitude and latitude. Assign its real CRS, or check that X and Y are not swapped.</source>
      <translation>{name} 的坐标参照系以度为单位，但其坐标超出了经纬度范围。请指定其实际的坐标参照系，或检查 X 和 Y 是否颠倒。</translation>
    </message>
    <message>
      <source>The coordinates look like degrees, but have no CRS, so they are used as they are. Set CRS, for example to EPSG:4326.</source>
      <translation>坐标看起来以度为单位，但没有坐标参照系，因此按原样使用。请设置 CRS，例如 EPSG:4326。</translation>
    </message>
    <message>
      <source>The coordinates of {name} look like longitude and latitude, but their CRS is not in degrees. Set CRS, for example to EPSG:4326. For a local grid, clear it and set MAP_UNIT.</source>
      <translation>{name} 的坐标看起来是经纬度，但其坐标参照系不以度为单位。请设置 CRS，例如 EPSG:4326。若为地方坐标系，请将其清除并设置 MAP_UNIT。</translation>
    </message>
    <message>
      <source>VARIOGRAM cannot be read: {reason}. Check the path.</source>
      <translation>无法读取 VARIOGRAM：{reason}。请检查路径。</translation>
    </message>
    <message>
      <source>{file} is not valid JSON at line {line}, column {column}: {reason}. Look there for a missing or extra comma, quote or bracket.</source>
      <translation>{file} 第 {line} 行第 {column} 列不是有效的 JSON：{reason}。请检查该处是否缺少或多出逗号、引号或括号。</translation>
    </message>
    <message>
      <source>{file} is not JSON text. Save it as UTF-8.</source>
      <translation>{file} 不是 JSON 文本。请另存为 UTF-8。</translation>
    </message>
    <message>
      <source>In the variogram, '{key}' is given twice in one place. Keep one.</source>
      <translation>变差函数中，'{key}' 在同一处出现了两次。请只保留一个。</translation>
    </message>
    <message>
      <source>Faults</source>
      <translation>断层</translation>
    </message>
    <message>
      <source>Names of holes</source>
      <translation>钻孔名称</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>剖切</translation>
    </message>
    <message>
      <source>None</source>
      <translation>无</translation>
    </message>
    <message>
      <source>East to west</source>
      <translation>东西向</translation>
    </message>
    <message>
      <source>North to south</source>
      <translation>南北向</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>等值线值</translation>
    </message>
    <message>
      <source>Facing this view</source>
      <translation>正对当前视角</translation>
    </message>
    <message>
      <source>Keep the other side</source>
      <translation>保留另一侧</translation>
    </message>
    <message>
      <source>Vertical exaggeration</source>
      <translation>垂直夸大倍数</translation>
    </message>
    <message>
      <source>Drag to rotate, right-drag or Shift-drag to move, and scroll to zoom.</source>
      <translation>拖动以旋转，右键或按住 Shift 拖动以平移，滚动以缩放。</translation>
    </message>
    <message>
      <source>This browser cannot show 3D. Open the file in one that has WebGL 2.</source>
      <translation>此浏览器无法显示三维内容。请用支持 WebGL 2 的浏览器打开。</translation>
    </message>
    <message>
      <source>There would be {count:,} slices, and a GeoTIFF holds {most:,}. Use larger cells.</source>
      <translation>将生成 {count:,} 个切片，而 GeoTIFF 最多容纳 {most:,} 个。请增大像元。</translation>
    </message>
    <message>
      <source>The model is {dimensions}D.</source>
      <translation>模型为 {dimensions}D。</translation>
    </message>
    <message>
      <source>{count:,} point(s) lie beyond MAX_DISTANCE and get no domain.</source>
      <translation>有 {count:,} 个点超出 MAX_DISTANCE，未赋予地质域。</translation>
    </message>
    <message>
      <source>At a LEVEL other than 0 each domain is outlined on its own, so polygons may overlap or leave gaps.</source>
      <translation>LEVEL 不为 0 时，各地质域单独圈定，因此多边形可能重叠或留有空隙。</translation>
    </message>
    <message>
      <source>ANISOTROPY_POINTS needs the fields azimuth and ratio_min and, in 3D, may have dip, plunge and ratio_vert.</source>
      <translation>ANISOTROPY_POINTS 需要字段 azimuth 和 ratio_min；三维时还可有 dip、plunge 和 ratio_vert。</translation>
    </message>
    <message>
      <source>COLOURS has no colour for: {names}. They get the usual ones.</source>
      <translation>COLOURS 中没有以下类别的颜色：{names}。将使用默认颜色。</translation>
    </message>
    <message>
      <source>{orientations:,} orientation(s), {tangents:,} tangent(s) and {contacts:,} contact point(s).</source>
      <translation>{orientations:,} 个产状、{tangents:,} 条切线和 {contacts:,} 个接触点。</translation>
    </message>
    <message>
      <source>Set STRIKE_FIELD or DIP_DIRECTION_FIELD, not both.</source>
      <translation>STRIKE_FIELD 和 DIP_DIRECTION_FIELD 只能设置其中一个。</translation>
    </message>
    <message>
      <source>The dips of ORIENTATIONS must be from 0 to 90. Mark overturned beds with a polarity of -1.</source>
      <translation>ORIENTATIONS 的倾角必须在 0 到 90 之间。倒转岩层请用极性 -1 标记。</translation>
    </message>
    <message>
      <source>TANGENTS must be lines, or points with the fields trend and, in 3D, plunge.</source>
      <translation>TANGENTS 必须是线，或带字段 trend（三维时还需 plunge）的点。</translation>
    </message>
    <message>
      <source>Skipped {count:,} row(s) of {name} without a direction.</source>
      <translation>已跳过 {name} 中没有方向的 {count:,} 行。</translation>
    </message>
    <message>
      <source>A polarity is '{value}'. Use 1 or upright, -1 or overturned, or leave it empty.</source>
      <translation>有一个极性值为“{value}”。请使用 1 或 upright、-1 或 overturned，或留空。</translation>
    </message>
    <message>
      <source>CUTOFF_NAMES needs CUTOFFS. Give both, or neither.</source>
      <translation>CUTOFF_NAMES 需要 CUTOFFS。请同时给出两者，或都不给。</translation>
    </message>
    <message>
      <source>Write CUTOFFS with a decimal point, and semicolons between them: 0.3; 1.5.</source>
      <translation>CUTOFFS 应以句点作小数点，各值之间用英文分号分隔：0.3; 1.5。</translation>
    </message>
    <message>
      <source>{name} holds polygons. Give points or lines.</source>
      <translation>{name} 包含的是多边形。请提供点或线。</translation>
    </message>
    <message>
      <source>{name} has {count:,} piece(s). Fields in use: {fields}.</source>
      <translation>{name} 有 {count:,} 段。所用字段：{fields}。</translation>
    </message>
    <message>
      <source>none</source>
      <translation>无</translation>
    </message>
    <message>
      <source>{name} is empty. Check the layer, its selection and its filter.</source>
      <translation>{name} 为空。请检查图层及其选择集和过滤条件。</translation>
    </message>
    <message>
      <source>In FAULTS, a dip or a throw of 0, or a placeholder, means that it is not known.</source>
      <translation>在 FAULTS 中，倾角或落差为 0 或占位值表示未知。</translation>
    </message>
    <message>
      <source>A drawn shape is on no section. Set its 'section' to one of: {names}.</source>
      <translation>有手绘图形不在任何剖面上。请将其“section”设为以下之一：{names}。</translation>
    </message>
    <message>
      <source>A fault pick in '{hole}' has no depth. Give it one, or remove the row.</source>
      <translation>钻孔 '{hole}' 中的断层点没有深度。请填写深度，或删除该行。</translation>
    </message>
    <message>
      <source>A fault is picked at {depth:g} in '{hole}', but no hole of that name is logged at that depth. Correct it, or give the pick's x, y and z.</source>
      <translation>断点位于“{hole}”的 {depth:g} 处，但没有同名钻孔在该深度有编录。请更正，或给出断点的 x、y、z。</translation>
    </message>
    <message>
      <source>INPUT is a map of polygons. For a 3D model, give a DEM as TOPOGRAPHY to drape it on.</source>
      <translation>INPUT 是面状地质图。要建三维模型，请在 TOPOGRAPHY 中给出用于贴合的 DEM。</translation>
    </message>
    <message>
      <source>The map has {count:,} polygons. Their contacts are followed in steps of {step}.</source>
      <translation>地质图有 {count:,} 个多边形。沿其界线以 {step} 为步长取样。</translation>
    </message>
    <message>
      <source>TOPOGRAPHY has no heights over the model. Check its extent and its CRS.</source>
      <translation>TOPOGRAPHY 在模型范围内没有高程值。请检查其范围和坐标参照系。</translation>
    </message>
    <message>
      <source>{share:.0%} of the map has no height in TOPOGRAPHY, and is not used.</source>
      <translation>地质图的 {share:.0%} 在 TOPOGRAPHY 中没有高程，未被使用。</translation>
    </message>
    <message>
      <source>No polygon of INPUT has a category. Check the category field.</source>
      <translation>INPUT 中没有任何多边形带有类别。请检查类别字段。</translation>
    </message>
    <message>
      <source>Skipped {count:,} polygon(s) with an empty category.</source>
      <translation>已跳过 {count:,} 个类别为空的多边形。</translation>
    </message>
    <message>
      <source>MASK has no polygons. Give a polygon layer, and check its selection.</source>
      <translation>MASK 中没有多边形。请提供多边形图层，并检查其选择集。</translation>
    </message>
    <message>
      <source>EXTENT has no area. Give it as xmin,xmax,ymin,ymax, or leave it unset.</source>
      <translation>EXTENT 的面积为零。请按 xmin,xmax,ymin,ymax 给出，或留空。</translation>
    </message>
    <message>
      <source>The grid goes past the given limits, to end on a whole cell. Areas and volumes include the excess; a cell size that divides the limits avoids it.</source>
      <translation>为凑足整像元，网格超出了给定界限。面积和体积包含超出部分；使用能整除该范围的像元大小即可避免。</translation>
    </message>
    <message>
      <source>Grid: {columns:,} x {rows:,} cells with a cell size of {size}; extent x {west:.10g} to {east:.10g}, y {south:.10g} to {north:.10g}.</source>
      <translation>网格：{columns:,} x {rows:,} 个像元，像元大小为 {size}；范围 x 从 {west:.10g} 到 {east:.10g}，y 从 {south:.10g} 到 {north:.10g}。</translation>
    </message>
    <message>
      <source>No sample lies on the grid, so all of it is extrapolated. Check EXTENT and MASK, and their CRS.</source>
      <translation>网格内没有样品，因此全部为外推结果。请检查 EXTENT 和 MASK 及其坐标参照系。</translation>
    </message>
    <message>
      <source>Give samples as INPUT, or a saved model as FITTED_MODEL.</source>
      <translation>请在 INPUT 中给出样品，或在 FITTED_MODEL 中给出保存的模型。</translation>
    </message>
    <message>
      <source>FITTED_MODEL is {model}D, and this needs a {needed}D model. Fit it again: from points with elevations for 3D, or with USE_Z off for a map.</source>
      <translation>FITTED_MODEL 为 {model}D，而此处需要 {needed}D 模型。请重新拟合：3D 请使用带高程的点，平面图请关闭 USE_Z。</translation>
    </message>
    <message>
      <source>FITTED_MODEL brings its own settings, so these have no effect: {names}. To change them, fit the samples again without it.</source>
      <translation>FITTED_MODEL 自带设置，因此以下各项不起作用：{names}。如需更改，请不使用它而重新拟合样品。</translation>
    </message>
    <message>
      <source>FITTED_MODEL has {count:,} samples in {dimensions}D, of: {names}. Its main model is: {kind}.</source>
      <translation>FITTED_MODEL 含 {count:,} 个 {dimensions}D 样品，类别为：{names}。其主要模型为：{kind}。</translation>
    </message>
    <message>
      <source>{name} has no elevations, and part of it lies off TOPOGRAPHY. Clip it to the DEM, or give it Z values.</source>
      <translation>{name} 没有高程，且有一部分位于 TOPOGRAPHY 之外。请按 DEM 裁剪，或赋予 Z 值。</translation>
    </message>
    <message>
      <source>{name} has no elevations, so it lies on the ground.</source>
      <translation>{name} 没有高程，因此置于地表。</translation>
    </message>
    <message>
      <source>{name} has no elevations. Give it Z values, for example by draping it on the topography.</source>
      <translation>{name} 没有高程。请为其赋予 Z 值，例如将其贴合到地形上。</translation>
    </message>
    <message>
      <source>CRS is not a known one. Give a code such as EPSG:32632.</source>
      <translation>无法识别 CRS。请给出 EPSG:32632 之类的代码。</translation>
    </message>
    <message>
      <source>{name} states its own CRS, which is used instead of the CRS setting.</source>
      <translation>{name} 已声明自己的坐标参照系，将以其代替 CRS 设置。</translation>
    </message>
    <message>
      <source>The points have elevations, so the work is in 3D. For a map, turn USE_Z off.</source>
      <translation>这些点带有高程，因此按三维处理。如需平面图，请关闭 USE_Z。</translation>
    </message>
    <message>
      <source>The points have elevations, which a 2D model does not use. If they come from drillholes, model sections or voxels instead.</source>
      <translation>这些点带有高程，但二维模型不使用高程。若它们来自钻孔，请改用剖面建模或体素建模。</translation>
    </message>
    <message>
      <source>{name} has no effect when SECTIONS gives the lines.</source>
      <translation>由 SECTIONS 给出剖面线时，{name} 不起作用。</translation>
    </message>
    <message>
      <source>{count:,} section(s) from elevation {low:g} to {high}, with a cell size of {size} and a cell height of {height}.</source>
      <translation>{count:,} 个剖面，高程从 {low:g} 到 {high}，像元大小为 {size}，像元高度为 {height}。</translation>
    </message>
    <message>
      <source>SECTIONS has no lines. Check the layer, its selection and its filter.</source>
      <translation>SECTIONS 中没有线。请检查图层及其选择集和过滤条件。</translation>
    </message>
    <message>
      <source>Several section lines have the same name: {names}. Rename them, or set SECTION_FIELD to a field that tells them apart.</source>
      <translation>多条剖面线同名：{names}。请重命名，或将 SECTION_FIELD 设为能区分它们的字段。</translation>
    </message>
    <message>
      <source>along fences of holes</source>
      <translation>沿勘探线</translation>
    </message>
    <message>
      <source>across the site</source>
      <translation>横穿场地</translation>
    </message>
    <message>
      <source>along the site</source>
      <translation>纵贯场地</translation>
    </message>
    <message>
      <source>along corridors of holes</source>
      <translation>沿钻孔廊道</translation>
    </message>
    <message>
      <source>through the chosen holes</source>
      <translation>经过所选钻孔</translation>
    </message>
    <message>
      <source>Sections {reason}: {names}. Azimuth: {azimuths}.</source>
      <translation>{reason}的剖面：{names}。方位角：{azimuths}。</translation>
    </message>
    <message>
      <source>For other sections, set SECTION_AZIMUTH and SECTION_SPACING, or SECTION_HOLES.</source>
      <translation>如需其他剖面，请设置 SECTION_AZIMUTH 和 SECTION_SPACING，或 SECTION_HOLES。</translation>
    </message>
    <message>
      <source>SECTION_HOLES needs samples with hole names. Set HOLE_FIELD.</source>
      <translation>SECTION_HOLES 需要带孔号的样品。请设置 HOLE_FIELD。</translation>
    </message>
    <message>
      <source>SECTION_HOLES names {unknown}, but the holes with samples are: {names}. Correct the names.</source>
      <translation>SECTION_HOLES 中有 {unknown}，但有样品的钻孔为：{names}。请更正孔号。</translation>
    </message>
    <message>
      <source>A section needs two holes or more. In SECTION_HOLES, put commas between holes and semicolons between sections.</source>
      <translation>一条剖面至少需要两个钻孔。在 SECTION_HOLES 中，钻孔之间用逗号，剖面之间用分号。</translation>
    </message>
    <message>
      <source>TOPOGRAPHY has no height over {percent:.2g}% of the model. Nothing is removed there.</source>
      <translation>TOPOGRAPHY 在 {percent:.2g}% 的模型范围内没有高程值。这些位置不作去除。</translation>
    </message>
    <message>
      <source>{levels:,} levels with a cell height of {height}, from elevation {low:.10g} to {high}: {count:,} voxels.</source>
      <translation>{levels:,} 个水平层，像元高度为 {height}，高程从 {low:.10g} 到 {high}：共 {count:,} 个体素。</translation>
    </message>
    <message>
      <source>TOPOGRAPHY, MASK and MAX_DISTANCE leave no voxel. Check them against the samples, Z_MIN and Z_MAX.</source>
      <translation>应用 TOPOGRAPHY、MASK 和 MAX_DISTANCE 后没有剩余体素。请对照样品、Z_MIN 和 Z_MAX 检查这些设置。</translation>
    </message>
    <message>
      <source>Grid: {columns:,} x {rows:,} cells with a cell size of {size}, turned {angle:g}° clockwise about its first corner at x {east:.10g}, y {north:.10g}.</source>
      <translation>网格：{columns:,} x {rows:,} 个像元，像元大小为 {size}，绕其起始角点（x {east:.10g}，y {north:.10g}）顺时针旋转 {angle:g}°。</translation>
    </message>
    <message>
      <source>Skipped {count:,} point(s) with an empty value.</source>
      <translation>已跳过 {count:,} 个含空值的点。</translation>
    </message>
    <message>
      <source>Fewer than two places have a value in every field. Check FIELDS.</source>
      <translation>所有字段都有值的位置不足两个。请检查 FIELDS。</translation>
    </message>
    <message>
      <source>The input has no sd_ fields. Run Signed distances first, or set FIELDS.</source>
      <translation>输入中没有 sd_ 字段。请先运行“符号距离”，或设置 FIELDS。</translation>
    </message>
    <message>
      <source>{name} must be a whole number, not {value:g}.</source>
      <translation>{name} 必须是整数，不能为 {value:g}。</translation>
    </message>
    <message>
      <source>{level}, without {names}</source>
      <translation>{level}，剥去 {names}</translation>
    </message>
    <message>
      <source>Bedrock, without {names}</source>
      <translation>基岩（剥去 {names}）</translation>
    </message>
    <message>
      <source>The map is: {title}.</source>
      <translation>本图为：{title}。</translation>
    </message>
    <message>
      <source>Nothing is left on this map: it is above the ground, all stripped, or beyond MASK or MAX_DISTANCE. The samples are from elevation {low:.10g} to {high:.10g}.</source>
      <translation>本图没有内容：它位于地表以上、已被全部剥去，或超出 MASK 或 MAX_DISTANCE。样品的高程范围为 {low:.10g} 到 {high:.10g}。</translation>
    </message>
    <message>
      <source>STRIP names every unit. Name only the cover.</source>
      <translation>STRIP 包含了所有单元。请只写覆盖层。</translation>
    </message>
    <message>
      <source>ELEVATION and DEPTH cannot be used together. Clear one of them.</source>
      <translation>ELEVATION 与 DEPTH 不能同时使用。请清除其中之一。</translation>
    </message>
    <message>
      <source>DEPTH is measured down from the ground, and cannot be negative.</source>
      <translation>DEPTH 从地表向下量起，不能为负。</translation>
    </message>
    <message>
      <source>Level at {elevation}</source>
      <translation>{elevation} 中段</translation>
    </message>
    <message>
      <source>This model has no ground. Give TOPOGRAPHY, or an ELEVATION.</source>
      <translation>此模型没有地表。请给出 TOPOGRAPHY 或 ELEVATION。</translation>
    </message>
    <message>
      <source>{depth} below the ground</source>
      <translation>地表以下 {depth}</translation>
    </message>
    <message>
      <source>At the ground</source>
      <translation>地表</translation>
    </message>
    <message>
      <source>The map passes no sample, so all of it is extrapolated. The samples are from elevation {low:.10g} to {high:.10g}.</source>
      <translation>本图未经过任何样品，全部为外推。样品的高程范围为 {low:.10g} 到 {high:.10g}。</translation>
    </message>
    <message>
      <source>ANISOTROPY_POINTS, LOCAL_ANISOTROPY, ROUNDS and SAVED_MODEL belong to the 3D model. Clear them, or set METHOD=slice.</source>
      <translation>ANISOTROPY_POINTS、LOCAL_ANISOTROPY、ROUNDS 和 SAVED_MODEL 属于 3D 模型。请清空它们，或设置 METHOD=slice。</translation>
    </message>
    <message>
      <source>FAULTS belong to the 3D model. Set METHOD=slice.</source>
      <translation>FAULTS 属于三维模型。请设置 METHOD=slice。</translation>
    </message>
    <message>
      <source>Sections are sliced from one 3D model. To model each in 2D, set METHOD=project.</source>
      <translation>各剖面切自同一个三维模型。如需逐条进行二维建模，请设置 METHOD=project。</translation>
    </message>
    <message>
      <source>Sections show the data within {width}.</source>
      <translation>剖面显示 {width} 以内的数据。</translation>
    </message>
    <message>
      <source>Section '{name}' is far from every sample, so all of it is extrapolated. Check the line and its CRS.</source>
      <translation>剖面“{name}”远离所有样品，因此全部为外推结果。请检查剖面线及其坐标参照系。</translation>
    </message>
    <message>
      <source>Section '{name}' is empty, and is left out.</source>
      <translation>剖面“{name}”为空，已略去。</translation>
    </message>
    <message>
      <source>BLOCK_SHARES has no effect without BLOCKS, BLOCKS_VTK or OMF.</source>
      <translation>没有 BLOCKS、BLOCKS_VTK 或 OMF 时，BLOCK_SHARES 不起作用。</translation>
    </message>
    <message>
      <source>Nothing was refined, so ROUNDS is empty.</source>
      <translation>未进行细化，因此 ROUNDS 为空。</translation>
    </message>
    <message>
      <source>The input's field '{name}' is called '{renamed}' in the output.</source>
      <translation>输入字段 '{name}' 在输出中名为 '{renamed}'。</translation>
    </message>
    <message>
      <source>On section '{name}' there is no room to name the {count:,} farthest hole(s). Use a smaller WIDTH or a larger PAPER.</source>
      <translation>剖面“{name}”上没有位置标注最远的 {count:,} 个钻孔。请减小 WIDTH 或增大 PAPER。</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>剖面</translation>
    </message>
    <message>
      <source>Every section is empty. Check the lines and their CRS, and WIDTH, MASK, MAX_DISTANCE and TOPOGRAPHY.</source>
      <translation>所有剖面均为空。请检查剖面线及其坐标参照系，以及 WIDTH、MASK、MAX_DISTANCE 和 TOPOGRAPHY。</translation>
    </message>
    <message>
      <source>Section '{name}' has a single category, so no model to give a variance or a distance.</source>
      <translation>剖面“{name}”只有一个类别，因此没有可给出方差或距离的模型。</translation>
    </message>
    <message>
      <source>SURFACE_TOLERANCE cannot be negative. Give 0 to keep every triangle.</source>
      <translation>SURFACE_TOLERANCE 不能为负。填 0 可保留全部三角形。</translation>
    </message>
    <message>
      <source>The surfaces have {count:,} triangles, simplified within {tolerance}.</source>
      <translation>表面共有 {count:,} 个三角形，简化容差为 {tolerance}。</translation>
    </message>
    <message>
      <source>Geological model</source>
      <translation>地质模型</translation>
    </message>
    <message>
      <source>{name} has no effect on a 2D model.</source>
      <translation>{name} 对二维模型不起作用。</translation>
    </message>
    <message>
      <source>DENSITIES names '{name}', which is not among the categories: {names}.</source>
      <translation>DENSITIES 指定的“{name}”不在以下类别中：{names}。</translation>
    </message>
    <message>
      <source>Write DENSITIES with decimal points and names: ore=3.1; waste=2.7.</source>
      <translation>DENSITIES 应以句点作小数点并带名称：矿石=3.1; 废石=2.7。</translation>
    </message>
    <message>
      <source>Bodies are merged on the grid, so volumes are counts of its voxels.</source>
      <translation>地质体在网格上合并，因此体积按体素计数。</translation>
    </message>
    <message>
      <source>Without a CRS, tonnes take the coordinates to be in {unit}. If they are not, set CRS or MAP_UNIT.</source>
      <translation>没有坐标参照系时，计算吨位假定坐标单位为 {unit}。如有误，请设置 CRS 或 MAP_UNIT。</translation>
    </message>
    <message>
      <source>Volume of {name}: {volume}. Of it, {share:.0%} is extrapolated.</source>
      <translation>{name} 的体积：{volume}。其中 {share:.0%} 为外推。</translation>
    </message>
    <message>
      <source>{name} cannot be a '{suffix}' file. End its name in one of: {suffixes}.</source>
      <translation>{name} 不能是“{suffix}”文件。请使用以下扩展名之一：{suffixes}。</translation>
    </message>
    <message>
      <source>Shapes of section '{name}' lie far beyond the ends of its line. Check that x is the distance along the line.</source>
      <translation>剖面“{name}”的图形远远超出剖面线两端。请检查 x 是否为沿线距离。</translation>
    </message>
    <message>
      <source>{count:,} samples on {sections:,} section(s).</source>
      <translation>{sections:,} 个剖面上共 {count:,} 个样品。</translation>
    </message>
    <message>
      <source>Skipped {count:,} shape(s) with an empty category.</source>
      <translation>已跳过 {count:,} 个类别为空的图形。</translation>
    </message>
    <message>
      <source>INPUT has no shapes with a category. Check the layer and CATEGORY_FIELD.</source>
      <translation>INPUT 中没有带类别的图形。请检查图层和 CATEGORY_FIELD。</translation>
    </message>
    <message>
      <source>Shapes are drawn on {unknown}, but the section lines are: {names}. Correct the names, or set SECTION_FIELD.</source>
      <translation>图形绘制在 {unknown} 上，但剖面线为：{names}。请更正名称，或设置 SECTION_FIELD。</translation>
    </message>
    <message>
      <source>Shapes of section '{name}' disagree on their exaggeration or offsets. Clear those fields on the shapes that were copied in.</source>
      <translation>剖面“{name}”各图形的垂直夸大倍数或偏移量不一致。请清空复制进来的图形的这些字段。</translation>
    </message>
    <message>
      <source>The shapes record their own exaggeration, which is used instead of EXAGGERATION.</source>
      <translation>图形自身记录了垂直夸大倍数，将以其代替 EXAGGERATION。</translation>
    </message>
    <message>
      <source>Samples are {spacing} apart along contacts.</source>
      <translation>沿接触界线的样品间距为 {spacing}。</translation>
    </message>
    <message>
      <source>INPUT holds lines, or polygons without area. Draw polygons or points.</source>
      <translation>INPUT 中是线或面积为零的多边形。请绘制多边形或点。</translation>
    </message>
    <message>
      <source>These fields are not copied, as they would pass for this run's distances: {names}.</source>
      <translation>以下字段会被误认为本次运行的距离，因此未复制：{names}。</translation>
    </message>
    <message>
      <source>{name} cannot be brought onto the samples' map. Check its CRS.</source>
      <translation>无法将 {name} 转换到样品的坐标系。请检查其坐标参照系。</translation>
    </message>
    <message>
      <source>Repaired {count:,} invalid shape(s) of {name} for this run.</source>
      <translation>已为本次运行修复 {name} 中的 {count:,} 个无效图形。</translation>
    </message>
    <message>
      <source>{name} holds {kind} geometries. Give a GeoDataFrame of points, or a table with coordinate fields.</source>
      <translation>{name} 含有 {kind} 几何。请给出点的 GeoDataFrame，或带坐标字段的表。</translation>
    </message>
    <message>
      <source>The voxels are too coarse to count the volume of: {names}. Their ranges are wrong by as much. Use a smaller CELL_HEIGHT or CELL_SIZE.</source>
      <translation>体素过粗，无法准确计量以下域的体积：{names}。其范围也有同样的偏差。请减小 CELL_HEIGHT 或 CELL_SIZE。</translation>
    </message>
    <message>
      <source>{name}: P10 (low) {low}, P50 {middle}, P90 (high) {high}.</source>
      <translation>{name}：P10（低值）{low}，P50 {middle}，P90（高值）{high}。</translation>
    </message>
    <message>
      <source>Depths need a ground. Give TOPOGRAPHY, or set MEASURE=elevation.</source>
      <translation>计算深度需要地表。请给出 TOPOGRAPHY，或设置 MEASURE=elevation。</translation>
    </message>
    <message>
      <source>The layers are styled to show {name}.</source>
      <translation>图层样式显示的是 {name}。</translation>
    </message>
    <message>
      <source>The rasters have a band for each unit, and a cell size of {size}.</source>
      <translation>栅格中每个单元占一个波段，像元大小为 {size}。</translation>
    </message>
    <message>
      <source>Band {band}, {name}: it is nowhere within the limits.</source>
      <translation>波段 {band}，{name}：在范围内不存在。</translation>
    </message>
    <message>
      <source>Band {band}, {name}: found beneath {share:.0%} of the map, and {thickness} thick on average.</source>
      <translation>波段 {band}，{name}：分布于图幅的 {share:.0%}，平均厚度 {thickness}。</translation>
    </message>
    <message>
      <source>It repeats over {share:.1%} of that: the top is its highest, the base its lowest, and the thickness the sum.</source>
      <translation>其中 {share:.1%} 的范围内重复出现：顶面取最高者，底面取最低者，厚度取总和。</translation>
    </message>
    <message>
      <source>Over {share:.0%} of it, the base is only the floor of the model.</source>
      <translation>其中 {share:.0%} 的范围内，底面只是模型的底界。</translation>
    </message>
    <message>
      <source>'{name}' would have over {most:,} levels of contours. Use a larger CONTOUR_INTERVAL.</source>
      <translation>“{name}”的等值线将超过 {most:,} 级。请增大 CONTOUR_INTERVAL。</translation>
    </message>
    <message>
      <source>METHOD has no effect when there are separate validation points.</source>
      <translation>有独立验证点时，METHOD 不起作用。</translation>
    </message>
    <message>
      <source>The points are a separate layer, which the model has not seen.</source>
      <translation>这些点来自独立图层，未参与建模。</translation>
    </message>
    <message>
      <source>Each of {folds} folds was predicted by a model made without it.</source>
      <translation>共 {folds} 折，每一折均由不含该折数据的模型预测。</translation>
    </message>
    <message>
      <source>Predicted right: {accuracy:.1%}. Nearest neighbour: {nearest:.1%}.</source>
      <translation>预测正确率：{accuracy:.1%}。最近邻法：{nearest:.1%}。</translation>
    </message>
    <message>
      <source>VALIDATION has no points with a category. Check the layer and VALIDATION_FIELD.</source>
      <translation>VALIDATION 中没有带类别的点。请检查图层和 VALIDATION_FIELD。</translation>
    </message>
    <message>
      <source>Skipped {count:,} validation point(s) with an empty or ignored category.</source>
      <translation>已跳过 {count:,} 个类别为空或被忽略的验证点。</translation>
    </message>
    <message>
      <source>The anisotropy settings have no effect on indicators.</source>
      <translation>各向异性设置对指示变量不起作用。</translation>
    </message>
    <message>
      <source>{pairs:,} pairs, in classes {lag} wide.</source>
      <translation>{pairs:,} 个样品对，分组宽度为 {lag}。</translation>
    </message>
    <message>
      <source>Model domains</source>
      <translation>地质域建模</translation>
    </message>
    <message>
      <source>Prepare samples</source>
      <translation>样品准备</translation>
    </message>
    <message>
      <source>Assess a model</source>
      <translation>模型评价</translation>
    </message>
    <message>
      <source>Step by step</source>
      <translation>分步操作</translation>
    </message>
    <message>
      <source>geology,implicit,domain,lithology,rock,ore,soil,rbf,kriging,signed distance,drillhole,borehole</source>
      <translation>地质,隐式建模,地质域,岩性,岩石,矿石,土壤,rbf,克里金,符号距离,钻孔,钻井</translation>
    </message>
    <message>
      <source>Cancelled. No file was changed.</source>
      <translation>已取消。未更改任何文件。</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Use a larger CELL_SIZE, a smaller EXTENT or fewer samples.</source>
      <translation>计算机内存不足。请增大 CELL_SIZE、缩小 EXTENT 或减少样品。</translation>
    </message>
    <message>
      <source>An output could not be written: {error}. Check that the disk has room and that no other program holds the file.</source>
      <translation>无法写入某项输出：{error}。请检查磁盘空间是否充足，以及文件是否被其他程序占用。</translation>
    </message>
    <message>
      <source>Assign domains to points</source>
      <translation>为点赋予地质域</translation>
    </message>
    <message>
      <source>Models the samples, and tags other points, such as assays or block centres, with the domain that they lie in. The model is 3D where both layers have Z.</source>
      <translation>根据样品建模，并为其他点（如化验样点或块体中心）标记其所在的地质域。两个图层都有 Z 值时建立三维模型。</translation>
    </message>
    <message>
      <source>Points to tag</source>
      <translation>待标记的点</translation>
    </message>
    <message>
      <source>A point layer, or a table with coordinate fields.</source>
      <translation>点图层，或带坐标字段的表。</translation>
    </message>
    <message>
      <source>Tagged points</source>
      <translation>已标记的点</translation>
    </message>
    <message>
      <source>The points to tag, with the field 'domain'.</source>
      <translation>加上字段 'domain' 后的待标记点。</translation>
    </message>
    <message>
      <source>4. Boundaries</source>
      <translation>4. 边界</translation>
    </message>
    <message>
      <source>Traces smooth domain polygons and their contacts from a distance raster. A contact runs where two distances are equal and lowest.</source>
      <translation>从距离栅格追踪出光滑的地质域多边形及其接触界线。接触界线位于两个距离相等且同为最小之处。</translation>
    </message>
    <message>
      <source>0 gives polygons that fill the map. Any other level outlines each domain where its own distance is below it: negative shrinks the domains and positive grows them.</source>
      <translation>取 0 时多边形铺满全图。取其他值时，圈出各地质域自身距离小于该值的范围：负值使地质域收缩，正值使其扩张。</translation>
    </message>
    <message>
      <source>3. Classify</source>
      <translation>3. 分类</translation>
    </message>
    <message>
      <source>Gives each cell the category whose distance is lowest. A raster with one band is split at zero, into that category and the rest.</source>
      <translation>为每个像元赋予距离最小的类别。单波段栅格以零为界，分为该类别和其余部分。</translation>
    </message>
    <message>
      <source>Samples from drillholes</source>
      <translation>从钻孔生成样品</translation>
    </message>
    <message>
      <source>Desurveys holes by minimum curvature and turns their logged intervals into 3D samples, close together at each contact and sparse in between. Every interval is either used or listed as a problem. An AGS file, or one table that holds everything, is given as both the collars and the intervals.</source>
      <translation>用最小曲率法计算钻孔轨迹，并将编录孔段转换为三维样品，接触界线处较密，其间较疏。每个孔段要么被使用，要么被列为问题。AGS 文件或包含全部数据的单个表，应同时作为孔口表和孔段表输入。</translation>
    </message>
    <message>
      <source>A DEM in any CRS. Collars are checked against it, and those without an elevation take its height.</source>
      <translation>任意坐标参照系的 DEM。用于核对孔口，没有高程的孔口将采用其高程。</translation>
    </message>
    <message>
      <source>Drillhole samples</source>
      <translation>钻孔样品</translation>
    </message>
    <message>
      <source>3D points with their hole, depth and category.</source>
      <translation>带孔号、深度和类别的三维点。</translation>
    </message>
    <message>
      <source>Fit a model</source>
      <translation>拟合模型</translation>
    </message>
    <message>
      <source>Fits the samples once and saves the model, so that maps, sections, voxels and volumes need neither the settings nor the wait again. Given a fitted model and new holes or control, it refits quickly with the choices already made.</source>
      <translation>拟合样品一次并保存模型，此后生成平面图、剖面、体素和体积时无需再次设置或等待。若给出已拟合的模型以及新的钻孔或控制点，则按已有的选择快速重新拟合。</translation>
    </message>
    <message>
      <source>Model an indicator</source>
      <translation>指示变量建模</translation>
    </message>
    <message>
      <source>Interpolates 1 for the target and 0 for the rest, and cuts it where the body is as large as in a nearest-neighbour model, which is taken as unbiased. Higher and lower cuts give a pessimistic and an optimistic body.</source>
      <translation>以目标为 1、其余为 0 进行插值，并选取阈值，使地质体的大小与最近邻模型（视为无偏）一致。较高和较低的阈值分别给出保守和乐观的地质体。</translation>
    </message>
    <message>
      <source>Spread of the cuts</source>
      <translation>阈值偏移量</translation>
    </message>
    <message>
      <source>How far the pessimistic and optimistic cuts lie from the best one.</source>
      <translation>保守阈值和乐观阈值与最佳阈值的差距。</translation>
    </message>
    <message>
      <source>Indicator</source>
      <translation>指示变量</translation>
    </message>
    <message>
      <source>Near 1 inside the target; in 3D, a band for each level.</source>
      <translation>在目标内部接近 1；三维时每个水平层一个波段。</translation>
    </message>
    <message>
      <source>Domains</source>
      <translation>地质域</translation>
    </message>
    <message>
      <source>The pessimistic, best and optimistic body. In 3D they are shells.</source>
      <translation>悲观、最佳和乐观的地质体。在三维中为壳体。</translation>
    </message>
    <message>
      <source>2. Interpolate</source>
      <translation>2. 插值</translation>
    </message>
    <message>
      <source>Interpolates numeric fields onto a map grid by radial basis functions, or dual kriging. By default it takes every signed distance field, and names each band for its category.</source>
      <translation>用径向基函数（即对偶克里金）将数值字段插值到平面网格上。默认使用所有符号距离字段，并以类别命名各波段。</translation>
    </message>
    <message>
      <source>Fields to interpolate</source>
      <translation>待插值字段</translation>
    </message>
    <message>
      <source>When unset, every field whose name starts with sd_.</source>
      <translation>未设置时，使用所有名称以 sd_ 开头的字段。</translation>
    </message>
    <message>
      <source>Model drillholes</source>
      <translation>钻孔建模</translation>
    </message>
    <message>
      <source>From collars, surveys and intervals to a 3D model, a set of sections, their figure as a PDF, surfaces and volumes. Pick the tables and the category field; everything else is chosen from the data and stated in the log.</source>
      <translation>由孔口、测斜和分段表生成三维模型、一组剖面及其 PDF 图件、曲面和体积。只需选择各表和类别字段，其余均依据数据确定并写入日志。</translation>
    </message>
    <message>
      <source>A DEM in any CRS. What lies above it is removed.</source>
      <translation>任意坐标参照系的 DEM。高于地形的部分将被去除。</translation>
    </message>
    <message>
      <source>Map a level, outcrop or bedrock</source>
      <translation>中段、露头或基岩平面图</translation>
    </message>
    <message>
      <source>Draws a map of a 3D model. With an elevation it is a mine level, and with units to strip it is a bedrock map. With neither, it is the outcrop that the model predicts.</source>
      <translation>绘制三维模型的平面图。给出高程即为矿山中段图，给出要剥去的单元即为基岩图。两者都不给时，为模型预测的露头。</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>高程</translation>
    </message>
    <message>
      <source>Of a level. What is above the ground stays blank.</source>
      <translation>中段的高程。地表以上的部分留空。</translation>
    </message>
    <message>
      <source>Depth below the ground</source>
      <translation>地表以下深度</translation>
    </message>
    <message>
      <source>Instead of an elevation.</source>
      <translation>用于代替高程。</translation>
    </message>
    <message>
      <source>Units to strip</source>
      <translation>要剥去的单元</translation>
    </message>
    <message>
      <source>Separated by semicolons. The map shows the first other unit beneath them.</source>
      <translation>以分号分隔。图上显示其下的第一个其他单元。</translation>
    </message>
    <message>
      <source>Model a map</source>
      <translation>平面图建模</translation>
    </message>
    <message>
      <source>Draws a geological map from points that carry a category. Pick the layer and its category field; everything else is chosen from the data and stated in the log. The polygons fill the map without gaps or overlaps.</source>
      <translation>根据带类别的点绘制地质图。只需选择图层及其类别字段，其余均根据数据选定并记入日志。多边形铺满全图，无空隙、无重叠。</translation>
    </message>
    <message>
      <source>Model sections</source>
      <translation>剖面建模</translation>
    </message>
    <message>
      <source>Draws vertical sections from 3D samples, as layers and as a figure for a report. Without lines of your own, they are laid out from the holes. The layers have no CRS: x is the distance along the line and y the elevation.</source>
      <translation>由三维样品绘制垂直剖面，输出图层和可用于报告的图件。未提供剖面线时依据钻孔自动布置。图层没有坐标系：x 为沿线距离，y 为高程。</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>方法</translation>
    </message>
    <message>
      <source>Slice cuts one 3D model, so sections agree where they cross. Project models each in 2D from the samples within the width.</source>
      <translation>slice 从同一个三维模型切取剖面，因此剖面在相交处一致。project 用宽度范围内的样品对各剖面分别作二维建模。</translation>
    </message>
    <message>
      <source>Model voxels</source>
      <translation>体素建模</translation>
    </message>
    <message>
      <source>Builds a 3D model from samples with elevations: slices to page through, a block model, closed surfaces and volumes. The category slices load at the middle band; pick another in the layer's symbology.</source>
      <translation>根据带高程的样品建立三维模型，生成可逐层浏览的切片、块体模型、封闭曲面和体积。类别切片加载时显示中间波段；可在图层的符号化设置中选择其他波段。</translation>
    </message>
    <message>
      <source>Slices</source>
      <translation>切片</translation>
    </message>
    <message>
      <source>What each band of the rasters is: a plan level, or a vertical section.</source>
      <translation>栅格各波段的含义：水平切面或垂直剖面。</translation>
    </message>
    <message>
      <source>Lay out section lines</source>
      <translation>布置剖面线</translation>
    </message>
    <message>
      <source>Lays out named lines from 3D samples: along the fences or corridors of holes where there are any, and else across strike, with a long section. Edit them, and give them to Model sections or Model drillholes.</source>
      <translation>由三维样品布置带名称的剖面线：有勘探线或钻孔廊道时沿其布置，否则垂直走向布置，并附一条纵剖面。可编辑后用于剖面建模或钻孔建模。</translation>
    </message>
    <message>
      <source>Samples from drawn sections</source>
      <translation>从绘制的剖面生成样品</translation>
    </message>
    <message>
      <source>Turns polygons or points drawn as (distance along the line, elevation) into 3D samples, so that a stack of interpreted sections can become a voxel model. The domains of Model sections go back in as they are, edited or not.</source>
      <translation>将按（沿线距离，高程）绘制的多边形或点转换为三维样品，以便由一组解释剖面建立体素模型。“剖面建模”输出的地质域无论是否经过编辑，均可直接作为输入。</translation>
    </message>
    <message>
      <source>Drawn polygons or points</source>
      <translation>绘制的多边形或点</translation>
    </message>
    <message>
      <source>In section coordinates, each with the name of its section.</source>
      <translation>采用剖面坐标，各自带有所属剖面的名称。</translation>
    </message>
    <message>
      <source>Category field</source>
      <translation>类别字段</translation>
    </message>
    <message>
      <source>When unset, the field 'domain'.</source>
      <translation>未设置时，使用字段 'domain'。</translation>
    </message>
    <message>
      <source>Field that names each shape's section</source>
      <translation>标明各图形所属剖面的字段</translation>
    </message>
    <message>
      <source>When unset, a field called 'section'. Not needed for a single line.</source>
      <translation>未设置时，使用名为 'section' 的字段。只有一条剖面线时无需设置。</translation>
    </message>
    <message>
      <source>With which the shapes were drawn, unless they record it themselves.</source>
      <translation>绘制图形时所用的倍数；图形自身已有记录时以其记录为准。</translation>
    </message>
    <message>
      <source>Sample spacing along contacts</source>
      <translation>沿接触界线的样品间距</translation>
    </message>
    <message>
      <source>Chosen from the drawings when unset.</source>
      <translation>未设置时根据所绘图形选定。</translation>
    </message>
    <message>
      <source>Category of undrawn areas</source>
      <translation>未绘制区域的类别</translation>
    </message>
    <message>
      <source>Such as waste, where only the ore was outlined.</source>
      <translation>例如只圈定了矿体时，可填废石。</translation>
    </message>
    <message>
      <source>Section samples</source>
      <translation>剖面样品</translation>
    </message>
    <message>
      <source>3D points with their section and category.</source>
      <translation>带所属剖面和类别的三维点。</translation>
    </message>
    <message>
      <source>1. Signed distances</source>
      <translation>1. 符号距离</translation>
    </message>
    <message>
      <source>Gives every point, for each category, the distance to the nearest point on the other side of that category's boundary: negative inside, positive outside. Use the same anisotropy here as in the interpolation that follows.</source>
      <translation>针对每个类别，计算各点到该类别边界另一侧最近点的距离：内部为负，外部为正。此处的各向异性应与后续插值所用的一致。</translation>
    </message>
    <message>
      <source>Signed distances</source>
      <translation>符号距离</translation>
    </message>
    <message>
      <source>The points, with a field sd_&lt;category&gt; for each category.</source>
      <translation>输入点，每个类别对应一个 sd_&lt;category&gt; 字段。</translation>
    </message>
    <message>
      <source>Puts an error bar on a model. It calibrates a band of doubt around the boundaries on left-out holes, and gives envelopes, probabilities and the range of each domain's area or volume. P10 is the low case.</source>
      <translation>估计模型的误差范围。利用留出的钻孔校准边界两侧的不确定带，并给出包络、概率以及各地质域面积或体积的区间。P10 为低值情形。</translation>
    </message>
    <message>
      <source>How many alternative models to draw.</source>
      <translation>要生成多少个可能的模型。</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>随机种子</translation>
    </message>
    <message>
      <source>The same seed gives the same realizations.</source>
      <translation>相同的种子得到相同的实现。</translation>
    </message>
    <message>
      <source>Band parameter C</source>
      <translation>不确定带参数 C</translation>
    </message>
    <message>
      <source>In map units. Calibrated on left-out holes when unset.</source>
      <translation>采用地图单位。未设置时用留出的钻孔校准。</translation>
    </message>
    <message>
      <source>Share allowed beyond the band</source>
      <translation>允许落在带外的比例</translation>
    </message>
    <message>
      <source>Of left-out samples, when C is calibrated.</source>
      <translation>校准 C 时，占留出样品的比例。</translation>
    </message>
    <message>
      <source>A band for each category; in 3D, for each category and level.</source>
      <translation>每个类别一个波段；三维时每个类别的每个水平层一个波段。</translation>
    </message>
    <message>
      <source>Entropy</source>
      <translation>熵</translation>
    </message>
    <message>
      <source>From 0 (certain) to 1. High values show where a new sample would help most.</source>
      <translation>从 0（确定）到 1。高值处是补充样品最有帮助的位置。</translation>
    </message>
    <message>
      <source>Envelopes</source>
      <translation>包络</translation>
    </message>
    <message>
      <source>The inner, best and outer outline of each domain. In 3D they are shells.</source>
      <translation>各地质域的内、最佳和外轮廓。在三维中为壳体。</translation>
    </message>
    <message>
      <source>P10, P50 and P90 of each domain's area or volume.</source>
      <translation>各地质域面积或体积的 P10、P50 和 P90。</translation>
    </message>
    <message>
      <source>Realization rasters</source>
      <translation>各实现的栅格</translation>
    </message>
    <message>
      <source>A folder with a category raster for each realization.</source>
      <translation>一个文件夹，内含每个实现的类别栅格。</translation>
    </message>
    <message>
      <source>Tops, bases and thickness</source>
      <translation>顶面、底面和厚度</translation>
    </message>
    <message>
      <source>Maps the top, base and vertical thickness of each unit of a 3D model: depth to bedrock, an isopach, or the layers of a groundwater model. Each raster has a band for each unit, with no data where the unit is absent. Where a unit repeats, the top is its highest, the base its lowest, and the thickness the sum.</source>
      <translation>绘制三维模型中各单元的顶面、底面和铅直厚度：基岩埋深、等厚图或地下水模型的分层。每个栅格中每个单元占一个波段，单元缺失处为无数据。单元重复处，顶面取最高者，底面取最低者，厚度取总和。</translation>
    </message>
    <message>
      <source>A band for each unit, named for it.</source>
      <translation>每个单元一个波段，以单元命名。</translation>
    </message>
    <message>
      <source>Tops and bases as</source>
      <translation>顶面和底面表示为</translation>
    </message>
    <message>
      <source>Elevations, or depths below the ground.</source>
      <translation>高程，或地表以下的深度。</translation>
    </message>
    <message>
      <source>Contour interval</source>
      <translation>等值距</translation>
    </message>
    <message>
      <source>When unset, a round one that suits each surface.</source>
      <translation>未设置时，为每个面选取合适的整数值。</translation>
    </message>
    <message>
      <source>Tops</source>
      <translation>顶面</translation>
    </message>
    <message>
      <source>Bases</source>
      <translation>底面</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>厚度</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>等值线</translation>
    </message>
    <message>
      <source>Of the top, base and thickness of each unit. Tick others in the legend.</source>
      <translation>各单元顶面、底面和厚度的等值线。可在图例中勾选其他项。</translation>
    </message>
    <message>
      <source>Validate</source>
      <translation>验证模型</translation>
    </message>
    <message>
      <source>Predicts samples that the model has not seen, and reports how often it is right. Distances and anisotropy are worked out again for every fold, so nothing leaks. Use the same settings as for the model.</source>
      <translation>预测未参与建模的样品，并报告正确率。每一折都重新计算距离和各向异性，因此不会泄漏信息。请使用与建模时相同的设置。</translation>
    </message>
    <message>
      <source>What to leave out</source>
      <translation>留出对象</translation>
    </message>
    <message>
      <source>Auto leaves out whole holes where there are any, and else samples with their tight clusters. Blocks test how the model extrapolates.</source>
      <translation>auto 在有钻孔时留出完整钻孔，否则留出样品及其所在的密集样品簇。按区块留出可检验模型的外推能力。</translation>
    </message>
    <message>
      <source>Separate validation points</source>
      <translation>独立验证点</translation>
    </message>
    <message>
      <source>Score the model on these instead of leaving samples out.</source>
      <translation>用这些点为模型评分，而不留出样品。</translation>
    </message>
    <message>
      <source>Category field of the validation points</source>
      <translation>验证点的类别字段</translation>
    </message>
    <message>
      <source>When unset, one named like the samples' category field, or 'domain'.</source>
      <translation>未设置时，使用与样品类别字段同名的字段，或 'domain'。</translation>
    </message>
    <message>
      <source>Folds</source>
      <translation>折数</translation>
    </message>
    <message>
      <source>More leave out less at a time, and take longer.</source>
      <translation>折数越多，每次留出越少，耗时越长。</translation>
    </message>
    <message>
      <source>Block size</source>
      <translation>区块大小</translation>
    </message>
    <message>
      <source>In plan. Chosen from the data when unset.</source>
      <translation>平面上的尺寸。未设置时根据数据选定。</translation>
    </message>
    <message>
      <source>Compare kernels in the report</source>
      <translation>在报告中比较核函数</translation>
    </message>
    <message>
      <source>Turn this off to save time on large data.</source>
      <translation>数据量大时可关闭此项以节省时间。</translation>
    </message>
    <message>
      <source>Validated points</source>
      <translation>已验证的点</translation>
    </message>
    <message>
      <source>Each point with its predicted domain, and the margin by which its own won (positive) or lost.</source>
      <translation>各点及其预测的地质域，以及其实际所属地质域领先（正值）或落后的裕度。</translation>
    </message>
    <message>
      <source>Share predicted right, from 0 to 1</source>
      <translation>预测正确率（0 到 1）</translation>
    </message>
    <message>
      <source>Fit variograms</source>
      <translation>拟合变差函数</translation>
    </message>
    <message>
      <source>Computes directional variograms for each category and fits a model to them. Check the fit in the report, edit the model file if you disagree, and give it to any modelling algorithm as its variogram.</source>
      <translation>计算各类别的方向变差函数并拟合模型。请在报告中检查拟合效果，如不认可可编辑模型文件，然后将其作为变差函数提供给任一建模算法。</translation>
    </message>
    <message>
      <source>Variable</source>
      <translation>变量</translation>
    </message>
    <message>
      <source>Signed distances, or indicators (1 inside, 0 outside), which often show the anisotropy more clearly.</source>
      <translation>符号距离，或指示变量（内部为 1，外部为 0）；后者往往能更清楚地显示各向异性。</translation>
    </message>
    <message>
      <source>Lag</source>
      <translation>滞后距</translation>
    </message>
    <message>
      <source>The width of a distance class. Chosen from the data when unset.</source>
      <translation>每个距离分组的宽度。未设置时根据数据选定。</translation>
    </message>
    <message>
      <source>Number of lags</source>
      <translation>滞后距个数</translation>
    </message>
    <message>
      <source>How many distance classes.</source>
      <translation>距离分组的数量。</translation>
    </message>
    <message>
      <source>Most nested structures</source>
      <translation>最大套合结构数</translation>
    </message>
    <message>
      <source>From 1 to 3. Another is added only if it clearly improves the fit.</source>
      <translation>1 到 3。仅在能明显改善拟合时才增加结构。</translation>
    </message>
    <message>
      <source>Variogram model</source>
      <translation>变差函数模型</translation>
    </message>
    <message>
      <source>A small text file that you can edit.</source>
      <translation>可编辑的小型文本文件。</translation>
    </message>
    <message>
      <source>JSON (*.json)</source>
      <translation>JSON (*.json)</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>自动</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>米</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>英尺</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>厘米</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>千米</translation>
    </message>
    <message>
      <source>Decimal point</source>
      <translation>小数点</translation>
    </message>
    <message>
      <source>Decimal comma</source>
      <translation>小数逗号</translation>
    </message>
    <message>
      <source>Positive is down</source>
      <translation>向下为正</translation>
    </message>
    <message>
      <source>Negative is down</source>
      <translation>向下为负</translation>
    </message>
    <message>
      <source>From the vertical</source>
      <translation>天顶角</translation>
    </message>
    <message>
      <source>Grid north</source>
      <translation>坐标北</translation>
    </message>
    <message>
      <source>True north</source>
      <translation>真北</translation>
    </message>
    <message>
      <source>Overlaid</source>
      <translation>重叠</translation>
    </message>
    <message>
      <source>One below another</source>
      <translation>上下排列</translation>
    </message>
    <message>
      <source>Side by side</source>
      <translation>左右排列</translation>
    </message>
    <message>
      <source>Slice one 3D model</source>
      <translation>切割同一个三维模型</translation>
    </message>
    <message>
      <source>Project, and model in 2D</source>
      <translation>投影后二维建模</translation>
    </message>
    <message>
      <source>Plan levels</source>
      <translation>水平切片</translation>
    </message>
    <message>
      <source>East–west sections</source>
      <translation>东西向剖面</translation>
    </message>
    <message>
      <source>North–south sections</source>
      <translation>南北向剖面</translation>
    </message>
    <message>
      <source>US Letter</source>
      <translation>美式信纸</translation>
    </message>
    <message>
      <source>Tabloid (11 × 17 in)</source>
      <translation>Tabloid（11 × 17 英寸）</translation>
    </message>
    <message>
      <source>Fixed</source>
      <translation>固定</translation>
    </message>
    <message>
      <source>Global</source>
      <translation>全局</translation>
    </message>
    <message>
      <source>Local</source>
      <translation>局部</translation>
    </message>
    <message>
      <source>Partitioned</source>
      <translation>分区</translation>
    </message>
    <message>
      <source>Inferred</source>
      <translation>推断</translation>
    </message>
    <message>
      <source>No direction</source>
      <translation>无方向</translation>
    </message>
    <message>
      <source>Constant</source>
      <translation>常数</translation>
    </message>
    <message>
      <source>Linear</source>
      <translation>线性</translation>
    </message>
    <message>
      <source>Quadratic</source>
      <translation>二次</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>三次</translation>
    </message>
    <message>
      <source>Gaussian</source>
      <translation>高斯</translation>
    </message>
    <message>
      <source>Spherical</source>
      <translation>球状</translation>
    </message>
    <message>
      <source>Exponential</source>
      <translation>指数</translation>
    </message>
    <message>
      <source>Multiquadric</source>
      <translation>多二次</translation>
    </message>
    <message>
      <source>Inverse multiquadric</source>
      <translation>逆多二次</translation>
    </message>
    <message>
      <source>Thin plate</source>
      <translation>薄板</translation>
    </message>
    <message>
      <source>By sample</source>
      <translation>按样品</translation>
    </message>
    <message>
      <source>By hole</source>
      <translation>按钻孔</translation>
    </message>
    <message>
      <source>By block</source>
      <translation>按区块</translation>
    </message>
    <message>
      <source>Signed distance</source>
      <translation>符号距离</translation>
    </message>
    <message>
      <source>CATEGORY_SETTINGS cannot be read at '{entry}'. Write it as: Ore: kernel=gaussian, range=200; Waste: mean=50</source>
      <translation>CATEGORY_SETTINGS 在“{entry}”处无法解析。请写成：矿石: kernel=gaussian, range=200; 废石: mean=50</translation>
    </message>
    <message>
      <source>{name} holds {kind} geometries, not points. Use a point layer, or make points from it first.</source>
      <translation>{name} 包含的是 {kind} 几何图形，而不是点。请使用点图层，或先由其生成点。</translation>
    </message>
    <message>
      <source>{name} cannot be opened as a raster file. Check the path, or save the layer as a GeoTIFF.</source>
      <translation>无法将 {name} 作为栅格文件打开。请检查路径，或将图层另存为 GeoTIFF。</translation>
    </message>
    <message>
      <source>Local anisotropy</source>
      <translation>局部各向异性</translation>
    </message>
    <message>
      <source>Points with the angles and ratios in use. Edit them and give them back as the anisotropy points.</source>
      <translation>带有所用角度和轴比的点。可编辑后作为各向异性点重新输入。</translation>
    </message>
    <message>
      <source>Rounds of refinement</source>
      <translation>各轮细化</translation>
    </message>
    <message>
      <source>For each round and domain: cells changed, bodies and shape measure.</source>
      <translation>每一轮中各地质域的变化像元数、地质体数和形态指数。</translation>
    </message>
    <message>
      <source>Kriging variance</source>
      <translation>克里金方差</translation>
    </message>
    <message>
      <source>For each field; in units of the sill.</source>
      <translation>每个字段各一个；单位与基台值相同。</translation>
    </message>
    <message>
      <source>Distance to the nearest sample</source>
      <translation>到最近样品的距离</translation>
    </message>
    <message>
      <source>In map units. Control points do not count.</source>
      <translation>采用地图单位。不计控制点。</translation>
    </message>
    <message>
      <source>No output was asked for, so nothing is saved. Name one of: {names}.</source>
      <translation>未指定任何输出，因此不保存结果。请指定以下之一：{names}。</translation>
    </message>
    <message>
      <source>{folder} also holds rasters that this run did not write: {names}.</source>
      <translation>{folder} 中还有并非本次运行写入的栅格：{names}。</translation>
    </message>
    <message>
      <source>{name} cannot be saved as '{suffix}' with its fields. Use .gpkg, and export from that.</source>
      <translation>{name} 无法连同其字段保存为“{suffix}”。请使用 .gpkg，再从中导出。</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>问题</translation>
    </message>
    <message>
      <source>Each interval that was trimmed or not used, and why.</source>
      <translation>每个被截短或未使用的孔段及其原因。</translation>
    </message>
    <message>
      <source>Codes</source>
      <translation>代码</translation>
    </message>
    <message>
      <source>Each code with its length and holes. Fill in 'group', and give it as the groups.</source>
      <translation>各代码及其长度和钻孔。填写 'group' 后，可作为代码分组输入。</translation>
    </message>
    <message>
      <source>A 3D line for each logged run of one category.</source>
      <translation>编录中每个同类别连续段对应一条三维线。</translation>
    </message>
    <message>
      <source>Drillhole traces</source>
      <translation>钻孔轨迹</translation>
    </message>
    <message>
      <source>Intervals used</source>
      <translation>已使用的孔段数</translation>
    </message>
    <message>
      <source>Intervals reported</source>
      <translation>列为问题的孔段数</translation>
    </message>
    <message>
      <source>{name} is incomplete</source>
      <translation>{name} 不完整</translation>
    </message>
    <message>
      <source>The layer '{layer}' is being edited, and this run would replace it. Stop editing it, or give the output another name.</source>
      <translation>图层“{layer}”正在编辑中，而本次运行会将其替换。请停止编辑，或为输出改用其他名称。</translation>
    </message>
    <message>
      <source>Distances</source>
      <translation>距离</translation>
    </message>
    <message>
      <source>A band for each category: its signed distance, negative inside.</source>
      <translation>每个类别一个波段，值为其符号距离，内部为负。</translation>
    </message>
    <message>
      <source>Categories</source>
      <translation>类别</translation>
    </message>
    <message>
      <source>Codes from 1, in sorted order of the names; 0 is no data.</source>
      <translation>按名称排序，从 1 开始编码；0 表示无数据。</translation>
    </message>
    <message>
      <source>A polygon for each body, with its domain, code and area.</source>
      <translation>每个地质体一个多边形，带有其地质域、代码和面积。</translation>
    </message>
    <message>
      <source>Contacts</source>
      <translation>接触界线</translation>
    </message>
    <message>
      <source>Each boundary once, with the domain on its left and right.</source>
      <translation>每条边界只出现一次，带有其左右两侧的地质域。</translation>
    </message>
    <message>
      <source>Not logged</source>
      <translation>未编录</translation>
    </message>
    <message>
      <source>Far from any sample</source>
      <translation>远离所有样品</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>图框</translation>
    </message>
    <message>
      <source>Title and end depths</source>
      <translation>标题和终孔深度</translation>
    </message>
    <message>
      <source>Section lines</source>
      <translation>剖面线</translation>
    </message>
    <message>
      <source>In view</source>
      <translation>当前显示</translation>
    </message>
    <message>
      <source>Section domains</source>
      <translation>剖面地质域</translation>
    </message>
    <message>
      <source>Polygons as (distance along the line, elevation).</source>
      <translation>以（沿线距离，高程）为坐标的多边形。</translation>
    </message>
    <message>
      <source>Section domains in 3D</source>
      <translation>三维剖面地质域</translation>
    </message>
    <message>
      <source>The same polygons in their true position, for the 3D view.</source>
      <translation>位于真实空间位置的同一组多边形，用于三维视图。</translation>
    </message>
    <message>
      <source>Section contacts</source>
      <translation>剖面接触界线</translation>
    </message>
    <message>
      <source>Section holes</source>
      <translation>剖面钻孔</translation>
    </message>
    <message>
      <source>A line for each logged run within the width, projected onto each section.</source>
      <translation>宽度范围内每个编录段一条线，投影到各剖面上。</translation>
    </message>
    <message>
      <source>Section frame</source>
      <translation>剖面图框</translation>
    </message>
    <message>
      <source>Axes, the ground, hatching far from the samples, and the labels of holes and ends.</source>
      <translation>坐标轴、地表线、远离样品处的阴影线，以及钻孔和端点的标注。</translation>
    </message>
    <message>
      <source>Sections as DXF</source>
      <translation>DXF 格式的剖面</translation>
    </message>
    <message>
      <source>The outlines of the domains in their true position, with a layer for each domain.</source>
      <translation>位于真实位置的地质域轮廓，每个地质域一个图层。</translation>
    </message>
    <message>
      <source>On the map, each with its name in 'section' and its 'half_width'.</source>
      <translation>位于平面图上，名称在“section”中，半宽在“half_width”中。</translation>
    </message>
    <message>
      <source>The samples within the width, projected onto each section.</source>
      <translation>投影到各剖面上的宽度范围内的样品。</translation>
    </message>
    <message>
      <source>Section rasters</source>
      <translation>剖面栅格</translation>
    </message>
    <message>
      <source>A folder with a category and a distance GeoTIFF for each section.</source>
      <translation>一个文件夹，内含每个剖面的类别 GeoTIFF 和距离 GeoTIFF。</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>顶面</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>底面</translation>
    </message>
    <message>
      <source>Wrong</source>
      <translation>错误</translation>
    </message>
    <message>
      <source>Densities</source>
      <translation>密度</translation>
    </message>
    <message>
      <source>In tonnes per cubic metre: one number for all, or as ore=3.1; waste=2.7.</source>
      <translation>单位为吨/立方米：所有类别共用一个数，或写成 矿石=3.1; 废石=2.7。</translation>
    </message>
    <message>
      <source>Rotation of the blocks</source>
      <translation>块体旋转角</translation>
    </message>
    <message>
      <source>In degrees clockwise about the vertical: the azimuth of their y axis, such as the strike.</source>
      <translation>绕铅直轴顺时针的度数，即其 y 轴的方位角，例如走向。</translation>
    </message>
    <message>
      <source>Share of each domain in each block</source>
      <translation>各块体中各地质域的比例</translation>
    </message>
    <message>
      <source>Adds a column for each domain to the block model, from 0 to 1.</source>
      <translation>在块体模型中为每个地质域增加一列，取值 0 到 1。</translation>
    </message>
    <message>
      <source>Tolerance of the surfaces</source>
      <translation>表面容差</translation>
    </message>
    <message>
      <source>How far simplifying may move them. When unset, half the shortest side of a cell; 0 keeps every triangle.</source>
      <translation>简化时允许表面移动的距离。未设置时为像元最短边的一半；填 0 可保留全部三角形。</translation>
    </message>
    <message>
      <source>A row for each block as .csv, or a VTK image as .vti.</source>
      <translation>保存为 .csv 时每个块体一行，保存为 .vti 时为 VTK 图像。</translation>
    </message>
    <message>
      <source>VTK image (*.vti)</source>
      <translation>VTK 图像 (*.vti)</translation>
    </message>
    <message>
      <source>CSV (*.csv)</source>
      <translation>CSV (*.csv)</translation>
    </message>
    <message>
      <source>Surfaces</source>
      <translation>曲面</translation>
    </message>
    <message>
      <source>A closed mesh for each domain, for the 3D view.</source>
      <translation>每个地质域一个封闭网格，用于三维视图。</translation>
    </message>
    <message>
      <source>Surfaces as OBJ</source>
      <translation>OBJ 格式曲面</translation>
    </message>
    <message>
      <source>The same meshes for other 3D programs.</source>
      <translation>同一组三角网，供其他三维软件使用。</translation>
    </message>
    <message>
      <source>Wavefront OBJ (*.obj)</source>
      <translation>Wavefront OBJ (*.obj)</translation>
    </message>
    <message>
      <source>Surfaces as DXF</source>
      <translation>DXF 格式的表面</translation>
    </message>
    <message>
      <source>The same meshes for mine packages, with a layer for each domain.</source>
      <translation>供矿业软件使用的相同网格，每个地质域一个图层。</translation>
    </message>
    <message>
      <source>Open Mining Format</source>
      <translation>开放矿业格式（OMF）</translation>
    </message>
    <message>
      <source>The surfaces, the block model and the holes in one file.</source>
      <translation>表面、块体模型和钻孔合为一个文件。</translation>
    </message>
    <message>
      <source>3D viewer</source>
      <translation>三维查看器</translation>
    </message>
    <message>
      <source>One HTML file that shows the model and the holes in a browser, offline.</source>
      <translation>单个 HTML 文件，可在浏览器中离线显示模型和钻孔。</translation>
    </message>
    <message>
      <source>HTML (*.html)</source>
      <translation>HTML (*.html)</translation>
    </message>
    <message>
      <source>Fault surfaces</source>
      <translation>断层面</translation>
    </message>
    <message>
      <source>An open mesh for each fault.</source>
      <translation>每条断层一个开放网格。</translation>
    </message>
    <message>
      <source>The volume of each domain, and tonnes where densities are given.</source>
      <translation>各地质域的体积；给定密度时另有吨位。</translation>
    </message>
    <message>
      <source>Category slices</source>
      <translation>类别切片</translation>
    </message>
    <message>
      <source>A band for each slice, named for its position; 0 is no data.</source>
      <translation>每个切片一个波段，以其位置命名；0 表示无数据。</translation>
    </message>
    <message>
      <source>Distance slices</source>
      <translation>距离切片</translation>
    </message>
    <message>
      <source>A folder with a GeoTIFF stack for each category.</source>
      <translation>一个文件夹，内含每个类别的多波段 GeoTIFF。</translation>
    </message>
    <message>
      <source>Block model for ParaView</source>
      <translation>用于 ParaView 的块体模型</translation>
    </message>
    <message>
      <source>The VTK image, where both formats are wanted from one run.</source>
      <translation>VTK 图像，供一次运行需要同时输出两种格式时使用。</translation>
    </message>
    <message>
      <source>Start of local anisotropy</source>
      <translation>局部各向异性的初始状态</translation>
    </message>
    <message>
      <source>What refinement starts from when no ratios are given.</source>
      <translation>未给定轴比时，细化的起点。</translation>
    </message>
    <message>
      <source>Anisotropy points</source>
      <translation>各向异性点</translation>
    </message>
    <message>
      <source>The local anisotropy of an earlier run, edited or not. It is used as it is, without refinement.</source>
      <translation>先前运行得到的局部各向异性，可经过编辑。将按原样使用，不再细化。</translation>
    </message>
    <message>
      <source>Control points or polygons</source>
      <translation>控制点或控制多边形</translation>
    </message>
    <message>
      <source>Where you say which domain is there. They join the samples, marked as interpreted.</source>
      <translation>由您指定所属地质域的位置。它们会加入样品，并标记为解释数据。</translation>
    </message>
    <message>
      <source>Category field of the control</source>
      <translation>控制图层的类别字段</translation>
    </message>
    <message>
      <source>Usual names are recognised when this is unset.</source>
      <translation>未设置时自动识别常用名称。</translation>
    </message>
    <message>
      <source>The domains that each belongs to, separated by semicolons. Empty means all.</source>
      <translation>各要素所属的地质域，用英文分号分隔。留空表示全部。</translation>
    </message>
    <message>
      <source>Orientations</source>
      <translation>产状</translation>
    </message>
    <message>
      <source>Points with a dip and a dip direction or strike. Without Z, they lie on the topography.</source>
      <translation>带有倾角以及倾向或走向的点。没有 Z 值时置于地形表面。</translation>
    </message>
    <message>
      <source>Dip field</source>
      <translation>倾角字段</translation>
    </message>
    <message>
      <source>Dip direction field</source>
      <translation>倾向字段</translation>
    </message>
    <message>
      <source>Strike field</source>
      <translation>走向字段</translation>
    </message>
    <message>
      <source>Instead of the dip direction. The plane dips to the right of its strike.</source>
      <translation>用于代替倾向。该面向走向的右侧倾斜。</translation>
    </message>
    <message>
      <source>Polarity field</source>
      <translation>极性字段</translation>
    </message>
    <message>
      <source>1 where the first domain named lies beneath the plane, -1 where it lies above, and empty where that is not known. In a sequence, -1 marks overturned beds.</source>
      <translation>首个地质域位于该面之下时为 1，位于其上时为 -1，未知时留空。在层序中，-1 表示地层倒转。</translation>
    </message>
    <message>
      <source>Domain field of the orientations</source>
      <translation>产状的地质域字段</translation>
    </message>
    <message>
      <source>Tangents</source>
      <translation>切线</translation>
    </message>
    <message>
      <source>Lines that boundaries run along, or points with the fields trend and plunge.</source>
      <translation>边界沿其延伸的线，或带字段 trend 和 plunge 的点。</translation>
    </message>
    <message>
      <source>Domain field of the tangents</source>
      <translation>切线的地质域字段</translation>
    </message>
    <message>
      <source>Known contacts</source>
      <translation>已知接触界线</translation>
    </message>
    <message>
      <source>Points or lines where two domains meet.</source>
      <translation>两个地质域相接处的点或线。</translation>
    </message>
    <message>
      <source>Domain fields of the contacts</source>
      <translation>接触界线的地质域字段</translation>
    </message>
    <message>
      <source>Two fields, or one with both names separated by a semicolon. When unset, 'left' and 'right', or 'domain'.</source>
      <translation>两个字段，或一个以英文分号分隔两个名称的字段。未设置时，使用 'left' 和 'right'，或 'domain'。</translation>
    </message>
    <message>
      <source>A raster with a band for each category, named by its description; negative inside.</source>
      <translation>每个类别一个波段的栅格，以波段描述作为类别名；内部为负。</translation>
    </message>
    <message>
      <source>Collars</source>
      <translation>孔口表</translation>
    </message>
    <message>
      <source>A row a hole: its name and its x, y and z.</source>
      <translation>每个钻孔一行：孔号及其 x、y、z。</translation>
    </message>
    <message>
      <source>Surveys</source>
      <translation>测斜表</translation>
    </message>
    <message>
      <source>Hole, depth, azimuth and dip. Without it, holes follow the collar table's azimuth and dip, or are vertical.</source>
      <translation>孔号、深度、方位角和倾角。无此表时，钻孔采用孔口表中的方位角和倾角，否则按直孔处理。</translation>
    </message>
    <message>
      <source>Intervals</source>
      <translation>孔段表</translation>
    </message>
    <message>
      <source>Hole, from, to and the category; or only tops or bases; or a column of tops a unit.</source>
      <translation>孔号、起始深度、终止深度和类别；或仅有顶界或底界；或每个地层单元一列顶界。</translation>
    </message>
    <message>
      <source>The rock type or other category. When unset, one with a usual name, such as lith or GEOL_GEOL.</source>
      <translation>岩石类型或其他类别。未设置时，使用具有常用名称的字段，如 lith 或 GEOL_GEOL。</translation>
    </message>
    <message>
      <source>Cut-offs</source>
      <translation>边界品位</translation>
    </message>
    <message>
      <source>Make categories from a numeric field, such as 0.3 or 0.3; 1.5. A value on a cut-off goes to the class above.</source>
      <translation>根据数值字段划分类别，如 0.3 或 0.3; 1.5。恰好等于边界品位的值归入较高品级。</translation>
    </message>
    <message>
      <source>Names of the cut-off classes</source>
      <translation>各品级的名称</translation>
    </message>
    <message>
      <source>From the lowest up, such as waste; ore.</source>
      <translation>从低到高排列，如：废石; 矿石。</translation>
    </message>
    <message>
      <source>Ignore runs shorter than</source>
      <translation>忽略短于此长度的连续段</translation>
    </message>
    <message>
      <source>In map units. Touching intervals of one category count together.</source>
      <translation>采用地图单位。同一类别的相接孔段合并计算。</translation>
    </message>
    <message>
      <source>Sample spacing at contacts</source>
      <translation>接触界线处的样品间距</translation>
    </message>
    <message>
      <source>Between the two samples that flank a contact. Chosen from the data when unset.</source>
      <translation>接触界线两侧两个样品之间的距离。未设置时根据数据选定。</translation>
    </message>
    <message>
      <source>Greatest sample spacing</source>
      <translation>最大样品间距</translation>
    </message>
    <message>
      <source>Inside long intervals. Chosen from the data when unset.</source>
      <translation>用于长孔段内部。未设置时根据数据选定。</translation>
    </message>
    <message>
      <source>Sign of a downward dip</source>
      <translation>向下倾角的正负号</translation>
    </message>
    <message>
      <source>Auto keeps holes from rising above the highest collars, and sends most drilling down. With from_vertical, 0 is straight down.</source>
      <translation>auto 使钻孔不高出最高的孔口，并使大部分进尺朝下。使用 from_vertical 时，0 表示垂直向下。</translation>
    </message>
    <message>
      <source>North of the azimuths</source>
      <translation>方位角的起算北向</translation>
    </message>
    <message>
      <source>Auto is grid north, unless the field is named like azimuth_true.</source>
      <translation>auto 为坐标北，除非字段名形如 azimuth_true。</translation>
    </message>
    <message>
      <source>Unit of depths</source>
      <translation>深度单位</translation>
    </message>
    <message>
      <source>Auto takes it from a header such as from_ft, or else from the CRS.</source>
      <translation>auto 根据 from_ft 这类表头确定，否则取自坐标参照系。</translation>
    </message>
    <message>
      <source>Limits of the intervals</source>
      <translation>孔段的起止值</translation>
    </message>
    <message>
      <source>Depths down the hole, or elevations. Auto tells by their names and values.</source>
      <translation>沿钻孔的深度，或高程。auto 根据其名称和数值判断。</translation>
    </message>
    <message>
      <source>Category of unlogged intervals</source>
      <translation>未编录孔段的类别</translation>
    </message>
    <message>
      <source>Such as waste, where barren core was not assayed. When unset, they give no samples, and a domain may spread across them.</source>
      <translation>例如无矿岩芯未化验时，可填废石。未设置时，这些孔段不生成样品，地质域可能延伸穿过它们。</translation>
    </message>
    <message>
      <source>Hole field of the collars</source>
      <translation>孔口表的孔号字段</translation>
    </message>
    <message>
      <source>Also used for the other tables, where they have it.</source>
      <translation>其他表有此字段时也使用它。</translation>
    </message>
    <message>
      <source>Parent hole field</source>
      <translation>主孔字段</translation>
    </message>
    <message>
      <source>The hole that a wedge leaves, and follows down to its own first survey.</source>
      <translation>分支孔从中分出的钻孔；分支孔在自身第一个测点以上沿用其轨迹。</translation>
    </message>
    <message>
      <source>Hole field of the surveys</source>
      <translation>测斜表的孔号字段</translation>
    </message>
    <message>
      <source>Survey depth field</source>
      <translation>测斜深度字段</translation>
    </message>
    <message>
      <source>Azimuth field</source>
      <translation>方位角字段</translation>
    </message>
    <message>
      <source>Hole field of the intervals</source>
      <translation>孔段表的孔号字段</translation>
    </message>
    <message>
      <source>From field</source>
      <translation>起始深度字段</translation>
    </message>
    <message>
      <source>To field</source>
      <translation>终止深度字段</translation>
    </message>
    <message>
      <source>Fields of formation tops</source>
      <translation>地层顶界字段</translation>
    </message>
    <message>
      <source>For a table with a row a hole and a column a unit. Recognised when unset.</source>
      <translation>用于每个钻孔一行、每个地层单元一列的表。未设置时自动识别。</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>标题</translation>
    </message>
    <message>
      <source>Such as the project's name. It goes on every page.</source>
      <translation>例如项目名称。每页都会显示。</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>纸张</translation>
    </message>
    <message>
      <source>The size of the pages, which lie on their side.</source>
      <translation>页面大小，横向放置。</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>比例尺</translation>
    </message>
    <message>
      <source>2000 for 1:2000. When unset, the largest round scale that fits.</source>
      <translation>2000 表示 1:2000。未设置时取能容纳的最大整数比例尺。</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>图件</translation>
    </message>
    <message>
      <source>A PDF with a page a section or map. As SVG or PNG, each further section is a file beside it.</source>
      <translation>PDF，每条剖面或每幅图一页。若为 SVG 或 PNG，其余每条剖面各存为旁边的一个文件。</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>像元大小</translation>
    </message>
    <message>
      <source>In map units (metres for a layer in degrees). Chosen from the data when unset.</source>
      <translation>采用地图单位（图层以度为单位时用米）。未设置时根据数据选定。</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>范围</translation>
    </message>
    <message>
      <source>When unset, that of the mask, or else of the samples with a margin.</source>
      <translation>未设置时取掩膜的范围；没有掩膜则取样品范围并适当外扩。</translation>
    </message>
    <message>
      <source>Mask</source>
      <translation>掩膜</translation>
    </message>
    <message>
      <source>Model only within these polygons.</source>
      <translation>仅在这些多边形内建模。</translation>
    </message>
    <message>
      <source>Maximum distance from a sample</source>
      <translation>距样品的最大距离</translation>
    </message>
    <message>
      <source>Places farther than this from every sample get no domain.</source>
      <translation>与所有样品的距离都超过此值的位置不赋予地质域。</translation>
    </message>
    <message>
      <source>Groups of codes</source>
      <translation>代码分组</translation>
    </message>
    <message>
      <source>A table with the fields code and group, such as the codes of Samples from drillholes once filled in. Each code is modelled as its group.</source>
      <translation>带字段 code 和 group 的表，如填写完毕的“从钻孔生成样品”代码表。每个代码按其所属分组建模。</translation>
    </message>
    <message>
      <source>Colours</source>
      <translation>颜色</translation>
    </message>
    <message>
      <source>A table of categories with a field colour, such as #e8b04a, or with red, green and blue. When unset, a layer that is styled by category gives its own.</source>
      <translation>类别表，含 colour 字段（如 #e8b04a）或 red、green、blue 字段。未设置时沿用按类别设置样式的图层的颜色。</translation>
    </message>
    <message>
      <source>A file from Fit variograms. It takes the place of the kernel and anisotropy.</source>
      <translation>由“拟合变差函数”生成的文件。它将取代核函数和各向异性设置。</translation>
    </message>
    <message>
      <source>Settings by category</source>
      <translation>按类别的设置</translation>
    </message>
    <message>
      <source>Where a category differs, as in: Ore: kernel=gaussian, range=200; Dyke: azimuth=40, ratio_minor=0.2</source>
      <translation>用于需单独设置的类别，如：矿石: kernel=gaussian, range=200; 岩脉: azimuth=40, ratio_minor=0.2</translation>
    </message>
    <message>
      <source>How a sample's influence changes with distance. Linear needs no tuning; gaussian, thin_plate and cubic give rounder shapes.</source>
      <translation>样品的影响随距离变化的方式。linear 无需调参；gaussian、thin_plate 和 cubic 得到的形态更圆滑。</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>变程</translation>
    </message>
    <message>
      <source>The practical range along the major axis, in map units (metres for a layer in degrees). Chosen from the data when unset.</source>
      <translation>沿主轴的实际变程，采用地图单位（图层以度为单位时用米）。未设置时根据数据选定。</translation>
    </message>
    <message>
      <source>The height of the variogram's structure, without the nugget. 1 when unset.</source>
      <translation>变差函数结构的拱高，不含块金值。未设置时为 1。</translation>
    </message>
    <message>
      <source>Smooths the field, which then need not honour every sample. In the units of the sill. When unset, 0 unless the kernel needs one to be stable.</source>
      <translation>使插值场更平滑，不必与每个样品吻合。单位与基台值相同。未设置时为 0，除非核函数需要块金值才能稳定。</translation>
    </message>
    <message>
      <source>Drift</source>
      <translation>漂移</translation>
    </message>
    <message>
      <source>The trend far from the samples. Constant is ordinary kriging; none is simple kriging around the mean.</source>
      <translation>远离样品处的趋势。constant 为普通克里金；none 为基于均值的简单克里金。</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>均值</translation>
    </message>
    <message>
      <source>The value far from the samples when the drift is none. 0 when unset.</source>
      <translation>漂移为 none 时，远离样品处的取值。未设置时为 0。</translation>
    </message>
    <message>
      <source>Solver</source>
      <translation>求解器</translation>
    </message>
    <message>
      <source>Global is exact, and slow past 10,000 samples. Partitioned takes millions and stays close to it. Auto chooses between them. Local krigs in a moving neighbourhood.</source>
      <translation>global 为精确解，样品超过 10,000 个时较慢。partitioned 可处理数百万个样品，结果接近精确解。auto 在两者间自动选择。local 在移动邻域内进行克里金估值。</translation>
    </message>
    <message>
      <source>Neighbours</source>
      <translation>邻近点数</translation>
    </message>
    <message>
      <source>For the local solver, shared among quadrants or octants. When unset, 32 in 2D and 48 in 3D.</source>
      <translation>用于 local 求解器，分配到各象限或卦限。未设置时，二维为 32，三维为 48。</translation>
    </message>
    <message>
      <source>Tolerance of the evaluation</source>
      <translation>求值容差</translation>
    </message>
    <message>
      <source>The greatest error, as a share of each field's range. 0.0001 when unset; 0 is exact and slow.</source>
      <translation>最大误差，以占各插值场取值范围的比例表示。未设置时为 0.0001；0 为精确计算，但较慢。</translation>
    </message>
    <message>
      <source>Anisotropy</source>
      <translation>各向异性</translation>
    </message>
    <message>
      <source>Fixed uses the angles and ratios below, and is isotropic without them. This step infers none.</source>
      <translation>fixed 使用下方的角度和轴比，未给定时为各向同性。此步骤不推断各向异性。</translation>
    </message>
    <message>
      <source>Auto chooses among none, global, local and unfolding the beds, by cross-validation. Fixed uses the angles and ratios below. Global infers one direction; local follows folds.</source>
      <translation>auto 通过交叉验证在各向同性、global、local 和褶皱展平之间选择。fixed 使用下方的角度和轴比。global 推断单一方向；local 随褶皱变化。</translation>
    </message>
    <message>
      <source>In degrees clockwise from north.</source>
      <translation>自北顺时针的度数。</translation>
    </message>
    <message>
      <source>0.5 makes bodies twice as long along the trend as across it.</source>
      <translation>0.5 表示地质体沿该方向的长度为横向的两倍。</translation>
    </message>
    <message>
      <source>In degrees, positive down.</source>
      <translation>单位为度，向下为正。</translation>
    </message>
    <message>
      <source>In degrees; positive lowers the side to the right of the trend. With a level long axis along strike, this is the dip.</source>
      <translation>单位为度；正值使倾伏向右侧降低。长轴水平且沿走向时即为倾角。</translation>
    </message>
    <message>
      <source>0.01 suits flat beds that are a hundred times wider than they are thick.</source>
      <translation>0.01 适用于宽度为厚度一百倍的平缓岩层。</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>报告</translation>
    </message>
    <message>
      <source>A single HTML file that opens offline.</source>
      <translation>可离线打开的单个 HTML 文件。</translation>
    </message>
    <message>
      <source>Fitted model</source>
      <translation>已拟合的模型</translation>
    </message>
    <message>
      <source>A saved model, in place of the samples and their settings. Any samples, control or orientations given with it are added, and it is refitted with the choices that it made.</source>
      <translation>保存的模型，用以代替样品及其设置。同时给出的样品、控制点或产状会被加入，并按模型已有的选择重新拟合。</translation>
    </message>
    <message>
      <source>An .idm file, for any algorithm that takes a fitted model.</source>
      <translation>.idm 文件，可用于任何接受已拟合模型的算法。</translation>
    </message>
    <message>
      <source>Saved model</source>
      <translation>保存的模型</translation>
    </message>
    <message>
      <source>Implicit Domains model (*.idm)</source>
      <translation>Implicit Domains 模型 (*.idm)</translation>
    </message>
    <message>
      <source>Hole field</source>
      <translation>孔号字段</translation>
    </message>
    <message>
      <source>Holes are left out whole in cross-validation. When unset, a field with a usual name; without one, holes are recognised from the geometry.</source>
      <translation>交叉验证时按整孔留出。未设置时，使用具有常用名称的字段；若没有，则根据几何位置识别钻孔。</translation>
    </message>
    <message>
      <source>Units that cut the others, youngest first</source>
      <translation>切割其他单元的单元，由新到老</translation>
    </message>
    <message>
      <source>Categories that cut the others, youngest first, separated by semicolons. Join those of one age with +, as in: Cover; Dyke + Sill.</source>
      <translation>切割其他类别的类别，由新到老排列，用英文分号分隔。同期的用 + 连接，如：盖层; 岩脉 + 岩床。</translation>
    </message>
    <message>
      <source>Beds in order, youngest first</source>
      <translation>地层顺序（由新到老）</translation>
    </message>
    <message>
      <source>Conformable units or seams, separated by semicolons; or auto, to infer their order. They stay in order, and pinch out where holes lack them.</source>
      <translation>整合的地层单元或矿层，以分号分隔；或填 auto 以推断顺序。它们保持顺序，并在钻孔中缺失处尖灭。</translation>
    </message>
    <message>
      <source>Veins and dykes</source>
      <translation>矿脉和岩墙</translation>
    </message>
    <message>
      <source>Categories that are each one thin sheet, separated by semicolons.</source>
      <translation>各自为单个薄板状体的类别，以分号分隔。</translation>
    </message>
    <message>
      <source>Keep the logged proportions</source>
      <translation>保持编录的比例</translation>
    </message>
    <message>
      <source>Gives patchy domains their unbiased size, by moving contacts between the holes. Fewer places are then right.</source>
      <translation>通过移动钻孔之间的接触面，使斑块状地质域具有无偏的大小。判对的位置会因此减少。</translation>
    </message>
    <message>
      <source>Ground without a DEM</source>
      <translation>无 DEM 时的地面</translation>
    </message>
    <message>
      <source>Auto cuts a 3D model of holes at a surface through their collars.</source>
      <translation>auto 用通过孔口的曲面裁切钻孔的 3D 模型。</translation>
    </message>
    <message>
      <source>Lines on the map, or with Z down sections. Optional fields: name, dip, dip_direction, throw and sealed_by. Without a dip they are vertical, and without a throw it is estimated.</source>
      <translation>平面图上的线，或剖面上带 Z 值的线。可选字段：name、dip、dip_direction、throw 和 sealed_by。没有倾角时视为直立，没有落差时自动估计。</translation>
    </message>
    <message>
      <source>Points with Z, or a table of hole and depth, where holes cross a fault. The field name joins them to each other and to a line.</source>
      <translation>钻孔穿过断层的位置：带 Z 值的点，或钻孔与深度的表格。name 字段将它们彼此关联，并与迹线关联。</translation>
    </message>
    <message>
      <source>Faults picked in holes</source>
      <translation>钻孔中的断点</translation>
    </message>
    <message>
      <source>A line for each fault, with the sense and the throw that were found.</source>
      <translation>每条断层一条线，附有求得的运动性质和落差。</translation>
    </message>
    <message>
      <source>Fault throws</source>
      <translation>断层落差</translation>
    </message>
    <message>
      <source>The samples that contradict the sequence or a fault, and odd intercepts of veins.</source>
      <translation>与层序或断层矛盾的样品，以及异常的矿脉见矿段。</translation>
    </message>
    <message>
      <source>Conflicts</source>
      <translation>矛盾之处</translation>
    </message>
    <message>
      <source>A DEM in any CRS. A map, dips and faults without elevations lie on it.</source>
      <translation>任意坐标参照系的 DEM。没有高程的地质图、产状和断层置于其上。</translation>
    </message>
    <message>
      <source>Merge bodies smaller than</source>
      <translation>合并小于此值的地质体</translation>
    </message>
    <message>
      <source>An area, or for voxels a volume, in map units.</source>
      <translation>面积（体素模型则为体积），采用地图单位。</translation>
    </message>
    <message>
      <source>Merge bodies that hold no sample</source>
      <translation>合并不含样品的地质体</translation>
    </message>
    <message>
      <source>They join the neighbour with which they share most boundary.</source>
      <translation>它们将并入与其公共边界最多的相邻地质体。</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>样品</translation>
    </message>
    <message>
      <source>For a table without geometry. Usual names are recognised when this is unset.</source>
      <translation>用于没有几何图形的表。未设置时自动识别常用名称。</translation>
    </message>
    <message>
      <source>X field</source>
      <translation>X 字段</translation>
    </message>
    <message>
      <source>Y field</source>
      <translation>Y 字段</translation>
    </message>
    <message>
      <source>Z field</source>
      <translation>Z 字段</translation>
    </message>
    <message>
      <source>The elevation, for a table or for points without Z.</source>
      <translation>高程，用于表或没有 Z 值的点。</translation>
    </message>
    <message>
      <source>Unit of elevations</source>
      <translation>高程单位</translation>
    </message>
    <message>
      <source>Auto takes it from a header such as elevation_ft, or else from the CRS.</source>
      <translation>auto 根据 elevation_ft 这类表头确定，否则取自坐标参照系。</translation>
    </message>
    <message>
      <source>Numbers that mean no value</source>
      <translation>表示无值的数字</translation>
    </message>
    <message>
      <source>Separated by semicolons. -9999, -999.25 and their like are found without this; the word none turns that off.</source>
      <translation>用英文分号分隔。-9999、-999.25 等无需设置即可识别；填写 none 可关闭该识别。</translation>
    </message>
    <message>
      <source>Unit of a local grid</source>
      <translation>地方坐标系的单位</translation>
    </message>
    <message>
      <source>Of x and y where there is no CRS. Auto takes it from the headers, or else metres.</source>
      <translation>没有坐标参照系时 x 和 y 的单位。auto 根据表头确定，否则为米。</translation>
    </message>
    <message>
      <source>Encoding of text tables</source>
      <translation>文本表格的编码</translation>
    </message>
    <message>
      <source>Such as windows-1252 or gbk, for files given by their path. Detected when unset.</source>
      <translation>如 windows-1252 或 gbk，用于以路径指定的文件。未设置时自动检测。</translation>
    </message>
    <message>
      <source>Decimal mark of text tables</source>
      <translation>文本表格的小数点符号</translation>
    </message>
    <message>
      <source>Only needed where a number such as 1,234 could be read either way.</source>
      <translation>仅当 1,234 这类数字有两种读法时才需要。</translation>
    </message>
    <message>
      <source>{axis} field of the second layer</source>
      <translation>第二个图层的 {axis} 字段</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>坐标所用的坐标参照系</translation>
    </message>
    <message>
      <source>For a table or layer that does not state its own.</source>
      <translation>用于未声明坐标参照系的表或图层。</translation>
    </message>
    <message>
      <source>The rock type, ore or waste, soil class or other category. When unset, a field with a usual name, such as lith or unit.</source>
      <translation>岩性、矿石或废石、土类或其他类别。未设置时取常用名称的字段，如 lith 或 unit。</translation>
    </message>
    <message>
      <source>Points, a table with coordinate fields, or the polygons of a geological map.</source>
      <translation>点、带坐标字段的表格，或地质图的多边形。</translation>
    </message>
    <message>
      <source>Codes to ignore</source>
      <translation>要忽略的代码</translation>
    </message>
    <message>
      <source>Codes that mean 'not logged', separated by commas or semicolons, such as -9, NR.</source>
      <translation>表示“未编录”的代码，用英文逗号或分号分隔，如 -9, NR。</translation>
    </message>
    <message>
      <source>Keep categories apart that differ only in case</source>
      <translation>区分仅大小写不同的类别</translation>
    </message>
    <message>
      <source>For map codes such as Qa and QA.</source>
      <translation>用于 Qa 和 QA 这类地质代号。</translation>
    </message>
    <message>
      <source>Target category</source>
      <translation>目标类别</translation>
    </message>
    <message>
      <source>Model this one category against all the rest.</source>
      <translation>只对此类别建模，其余全部归为一类。</translation>
    </message>
    <message>
      <source>Work in 3D where the points have Z</source>
      <translation>点有 Z 值时按三维处理</translation>
    </message>
    <message>
      <source>Turn this off for a map from points that have elevations.</source>
      <translation>如需用带高程的点生成平面图，请关闭此项。</translation>
    </message>
    <message>
      <source>A section for each line, straight or bent, seen with its start on the left.</source>
      <translation>每条线（直线或折线）生成一个剖面，起点显示在左侧。</translation>
    </message>
    <message>
      <source>When unset, lines are laid out from the holes.</source>
      <translation>未设置时依据钻孔布置剖面线。</translation>
    </message>
    <message>
      <source>Azimuth of the sections</source>
      <translation>剖面方位角</translation>
    </message>
    <message>
      <source>In degrees from the y axis. When unset, along the fences of holes, or across strike.</source>
      <translation>自 y 轴起算的度数。未设置时沿勘探线或垂直走向。</translation>
    </message>
    <message>
      <source>Spacing of the sections</source>
      <translation>剖面间距</translation>
    </message>
    <message>
      <source>When unset, up to eight sections go through the fullest rows of holes.</source>
      <translation>未设置时，最多八条剖面经过钻孔最多的各排。</translation>
    </message>
    <message>
      <source>Sections through these holes</source>
      <translation>经过这些钻孔的剖面</translation>
    </message>
    <message>
      <source>Commas between holes, and semicolons between sections: DH01, DH04; DH09, DH12.</source>
      <translation>钻孔之间用逗号，剖面之间用分号：DH01, DH04; DH09, DH12。</translation>
    </message>
    <message>
      <source>Section width, to either side</source>
      <translation>剖面每侧的宽度</translation>
    </message>
    <message>
      <source>How far from a line holes and samples are projected onto it. When unset, it suits the holes; for lines of your own it is a twentieth of the longest.</source>
      <translation>距剖面线多远的钻孔和样品被投影。未设置时依据钻孔确定；自备剖面线时为最长线的二十分之一。</translation>
    </message>
    <message>
      <source>Elevations are multiplied by this. When unset, it suits the section's shape, but Model sections keeps the layers of your own lines true to scale.</source>
      <translation>高程乘以此值。未设置时依据剖面形状确定，但剖面建模对自备剖面线的图层保持真实比例。</translation>
    </message>
    <message>
      <source>Layout of several sections</source>
      <translation>多个剖面的布局</translation>
    </message>
    <message>
      <source>Overlaid keeps true coordinates, and shows one section at a time. The others shift the sections apart, to be seen together.</source>
      <translation>叠置（overlaid）保留真实坐标，每次显示一个剖面。其他布局将剖面错开，以便同时查看。</translation>
    </message>
    <message>
      <source>Section name field</source>
      <translation>剖面名称字段</translation>
    </message>
    <message>
      <source>When unset, a field called 'section' or 'name', or else the feature's id.</source>
      <translation>未设置时，使用名为 'section' 或 'name' 的字段，否则使用要素 ID。</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>网格</translation>
    </message>
    <message>
      <source>Interpretation</source>
      <translation>解释</translation>
    </message>
    <message>
      <source>Dips</source>
      <translation>产状</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>方向</translation>
    </message>
    <message>
      <source>Sampling</source>
      <translation>取样</translation>
    </message>
    <message>
      <source>Fields</source>
      <translation>字段</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>表格</translation>
    </message>
    <message>
      <source>Interpolation</source>
      <translation>插值</translation>
    </message>
    <message>
      <source>Topography</source>
      <translation>地形</translation>
    </message>
    <message>
      <source>Unit of the topography's heights</source>
      <translation>地形高程的单位</translation>
    </message>
    <message>
      <source>Auto takes the one that the DEM states, or that fits the holes, or else the map's.</source>
      <translation>auto 采用 DEM 声明的单位，或与钻孔吻合的单位，否则采用地图单位。</translation>
    </message>
    <message>
      <source>Cell height</source>
      <translation>像元高度</translation>
    </message>
    <message>
      <source>When unset, the cell size if that is given; else chosen from the data.</source>
      <translation>未设置时，若已给定像元大小则与之相同，否则根据数据选定。</translation>
    </message>
    <message>
      <source>Lowest elevation</source>
      <translation>最低高程</translation>
    </message>
    <message>
      <source>When unset, just below the samples.</source>
      <translation>未设置时，略低于样品。</translation>
    </message>
    <message>
      <source>Highest elevation</source>
      <translation>最高高程</translation>
    </message>
    <message>
      <source>When unset, the top of the topography, or else just above the samples.</source>
      <translation>未设置时取地形最高点；没有地形则略高于样品。</translation>
    </message>
    <message>
      <source>Implicit Domains</source>
      <translation>Implicit Domains</translation>
    </message>
    <message>
      <source>Drawn contacts</source>
      <translation>手绘界线</translation>
    </message>
    <message>
      <source>Drawn control</source>
      <translation>手绘控制区</translation>
    </message>
    <message>
      <source>Drawn faults</source>
      <translation>绘制的断层</translation>
    </message>
    <message>
      <source>{path} cannot be written: {reason}. Check the folder.</source>
      <translation>无法写入 {path}：{reason}。请检查文件夹。</translation>
    </message>
    <message>
      <source>Between</source>
      <translation>一侧</translation>
    </message>
    <message>
      <source>And</source>
      <translation>另一侧</translation>
    </message>
    <message>
      <source>Domain</source>
      <translation>域</translation>
    </message>
    <message>
      <source>The edits of '{layer}' cannot be saved: {reason} Save or discard them.</source>
      <translation>无法保存“{layer}”的编辑：{reason} 请保存或放弃编辑。</translation>
    </message>
    <message>
      <source>A shape of '{layer}' lacks a domain, or has the same on both sides. Set it in the attribute table.</source>
      <translation>“{layer}”中有图形缺少域，或两侧的域相同。请在属性表中设置。</translation>
    </message>
    <message>
      <source>Outcrops</source>
      <translation>露头</translation>
    </message>
    <message>
      <source>Basin intervals</source>
      <translation>盆地钻孔区间</translation>
    </message>
    <message>
      <source>Basin faults</source>
      <translation>盆地断层</translation>
    </message>
    <message>
      <source>Valley map</source>
      <translation>河谷地质图</translation>
    </message>
    <message>
      <source>Valley dips</source>
      <translation>河谷产状</translation>
    </message>
    <message>
      <source>Valley section line</source>
      <translation>河谷剖面线</translation>
    </message>
    <message>
      <source>Valley topography</source>
      <translation>河谷地形</translation>
    </message>
    <message>
      <source>Implicit Domains examples</source>
      <translation>Implicit Domains 示例</translation>
    </message>
    <message>
      <source>Load example data</source>
      <translation>加载示例数据</translation>
    </message>
    <message>
      <source>Load an AGS file…</source>
      <translation>加载 AGS 文件…</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>手册</translation>
    </message>
    <message>
      <source>Implicit Domains: example models</source>
      <translation>Implicit Domains：示例模型</translation>
    </message>
    <message>
      <source>The previous section</source>
      <translation>上一条剖面</translation>
    </message>
    <message>
      <source>The next section</source>
      <translation>下一条剖面</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>剖面</translation>
    </message>
    <message>
      <source>Show this section.</source>
      <translation>显示此剖面。</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>平面图</translation>
    </message>
    <message>
      <source>Show the map.</source>
      <translation>显示平面图。</translation>
    </message>
    <message>
      <source>3D</source>
      <translation>三维</translation>
    </message>
    <message>
      <source>Open a 3D view. The legend hides domains.</source>
      <translation>打开三维视图。可在图例中隐藏域。</translation>
    </message>
    <message>
      <source>Draw a contact</source>
      <translation>绘制界线</translation>
    </message>
    <message>
      <source>Click along it, end with a right click, and name its two domains.</source>
      <translation>沿界线单击，右击结束，再指定两侧的域。</translation>
    </message>
    <message>
      <source>Draw a domain</source>
      <translation>绘制域</translation>
    </message>
    <message>
      <source>Click around it, end with a right click, and name its domain.</source>
      <translation>沿边界单击，右击结束，再指定其域。</translation>
    </message>
    <message>
      <source>Draw a fault</source>
      <translation>绘制断层</translation>
    </message>
    <message>
      <source>Click along it, and end with a right click. Lines of one name are one fault.</source>
      <translation>沿断层单击，右键结束。同名的线属于同一条断层。</translation>
    </message>
    <message>
      <source>Update</source>
      <translation>更新</translation>
    </message>
    <message>
      <source>Refit the model with what is drawn, and renew its layers and files.</source>
      <translation>用所绘内容重新拟合模型，并更新其图层和文件。</translation>
    </message>
    <message>
      <source>Open the figure</source>
      <translation>打开图件</translation>
    </message>
    <message>
      <source>Print layout</source>
      <translation>打印布局</translation>
    </message>
    <message>
      <source>An atlas of the sections, to edit.</source>
      <translation>可编辑的剖面图集。</translation>
    </message>
    <message>
      <source>These layers were temporary, and are empty now. Update fills them again. To keep them with the project, give the outputs files.</source>
      <translation>这些图层是临时图层，现已为空。点击“更新”可重新生成。若要随工程保存，请为输出指定文件。</translation>
    </message>
    <message>
      <source>The model is updated. Its warnings are in the log panel.</source>
      <translation>模型已更新。警告见日志面板。</translation>
    </message>
    <message>
      <source>The model is updated.</source>
      <translation>模型已更新。</translation>
    </message>
    <message>
      <source>A print layout needs the section frame. Run again with that output.</source>
      <translation>打印布局需要剖面图框。请选中该输出后重新运行。</translation>
    </message>
    <message>
      <source>Map and 3D</source>
      <translation>平面图与三维</translation>
    </message>
    <message>
      <source>The fitted model of this run is gone, as QGIS was closed. Run it again.</source>
      <translation>QGIS 曾被关闭，此次运行的拟合模型已不存在。请重新运行。</translation>
    </message>
  </context>
</TS>
