<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" sourcelanguage="en" language="ru">
 <extra-credit>Model-translated: written by a language model in the terms of GOST 16319, 16320 and 25346. No person has checked it.</extra-credit>
 <context>
  <name>DimChainMessages</name>
  <message>
   <source>A link's design has no '{0}'. Use: {1}.</source>
   <extracomment>api/_allocation.py; {0} is name; {1} is ', '.join(usual)</extracomment>
   <translation>В ограничениях звена нет «{0}». Используйте: {1}.</translation>
  </message>
  <message>
   <source>Give one or more chains of one document.</source>
   <extracomment>api/_allocation.py</extracomment>
   <translation>Задайте одну или несколько цепей одного документа.</translation>
  </message>
  <message>
   <source>{0} gives its verdict by the method '{1}'. Change that to match this proposal.</source>
   <extracomment>api/_allocation.py; {0} is obj.Title; {1} is obj.Method</extracomment>
   <translation>{0} оценивается методом «{1+}». Смените его в соответствии с этим вариантом.</translation>
  </message>
  <message>
   <source>Applying keeps the model's nominal of {0}, and sets the same limits as deviations. Or change that dimension to {1} yourself.</source>
   <extracomment>api/_allocation.py; {0} is new.name; {1} is format_number(new.nominal)</extracomment>
   <translation>При применении номинал {0} в модели сохранится, а те же пределы будут заданы отклонениями. Или сами измените этот размер на {1}.</translation>
  </message>
  <message>
   <source>Give a document, and a proposal that api.allocate made for it.</source>
   <extracomment>api/_allocation.py</extracomment>
   <translation>Задайте документ и вариант, созданный для него api.allocate.</translation>
  </message>
  <message>
   <source>{0} has changed since the proposal was made. Allocate again.</source>
   <extracomment>api/_allocation.py; {0} is check.before.name</extracomment>
   <translation>Цепь {0} изменилась после расчёта варианта. Назначьте допуски заново.</translation>
  </message>
  <message>
   <source>{0} is not a link of {1}.</source>
   <extracomment>api/_allocation.py; {0} is link.Proxy.term(link).name; {1} is ' or '.join((obj.Title for obj in chains</extracomment>
   <translation>{0} не является звеном {1}.</translation>
  </message>
  <message>
   <source>Give the links to sort as a list.</source>
   <extracomment>api/_allocation.py</extracomment>
   <translation>Задайте сортируемые звенья списком.</translation>
  </message>
  <message>
   <source>The required {0}</source>
   <extracomment>api/_chains.py; {0} is side.lower()</extracomment>
   <translation>Требуемый предел ({0})</translation>
  </message>
  <message>
   <source>value of a diaphragm</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation>параметр мембраны</translation>
  </message>
  <message>
   <source>The {0}</source>
   <extracomment>api/_diaphragm.py; {0} is key</extracomment>
   <translation>Величина «{0+}»</translation>
  </message>
  <message>
   <source>{0} cannot be two sizes of the diaphragm. Pick another dimension.</source>
   <extracomment>api/_diaphragm.py; {0} is term.name</extracomment>
   <translation>{0} не может быть двумя размерами мембраны. Выберите другой размер.</translation>
  </message>
  <message>
   <source>{0} needs a length, and {1} is an angle.</source>
   <extracomment>api/_diaphragm.py; {0} is what; {1} is term.name</extracomment>
   <translation>{0+}: нужна длина, а {1} — угол.</translation>
  </message>
  <message>
   <source>{0} depends on this diaphragm, so it cannot give one of its sizes.</source>
   <extracomment>api/_diaphragm.py; {0} is owner.Label</extracomment>
   <translation>{0} зависит от этой мембраны и не может задавать её размер.</translation>
  </message>
  <message>
   <source>Give the radius first.</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation>Сначала задайте радиус.</translation>
  </message>
  <message>
   <source>size to keep</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation>сохраняемый размер</translation>
  </message>
  <message>
   <source>Give the {0} first.</source>
   <extracomment>api/_diaphragm.py; {0} is keep</extracomment>
   <translation>Сначала задайте: {0+}.</translation>
  </message>
  <message>
   <source>The ratio</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation>Передаточное отношение</translation>
  </message>
  <message>
   <source>the travel</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation>ход</translation>
  </message>
  <message>
   <source>{0} is a diaphragm's own chain. Choose the chain of the gap.</source>
   <extracomment>api/_diaphragm.py; {0} is chain.Title</extracomment>
   <translation>{0} — собственная цепь мембраны. Выберите цепь зазора.</translation>
  </message>
  <message>
   <source>{0} already has the travel of {1} as a link.</source>
   <extracomment>api/_diaphragm.py; {0} is chain.Title; {1} is stored.title(obj)</extracomment>
   <translation>В {0} уже есть звено хода {1}.</translation>
  </message>
  <message>
   <source>It was stored by a newer DimChain, or could not be restored. Update DimChain.</source>
   <extracomment>api/_documents.py</extracomment>
   <translation>Сохранено более новой версией DimChain или не восстановлено. Обновите DimChain.</translation>
  </message>
  <message>
   <source>FreeCAD cannot open it ({0}).</source>
   <extracomment>api/_documents.py; {0} is error</extracomment>
   <translation>FreeCAD не может открыть файл ({0}).</translation>
  </message>
  <message>
   <source>It has no dimension chains.</source>
   <extracomment>api/_documents.py</extracomment>
   <translation>В нём нет размерных цепей.</translation>
  </message>
  <message>
   <source>The drawing disagrees on {0}: {1} has {2}, and the chain {3}. {4}</source>
   <extracomment>api/_drawings.py; {0} is name; {1} is row.dimension.Label; {2} is row.drawing or 'no usable tolerance'; {3} is row.chain or 'an assumed one'; {4} is row.remark</extracomment>
   <translation>Чертёж расходится по {0}: у {1} — {2+}, в цепи — {3+}. {4+}</translation>
  </message>
  <message>
   <source>no usable tolerance</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation>нет пригодного допуска</translation>
  </message>
  <message>
   <source>an assumed one</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation>общий допуск</translation>
  </message>
  <message>
   <source>Not compared with the drawing{0}: {1}</source>
   <extracomment>api/_drawings.py; {0} is f' of {name}' * (row.state == UNCLEAR); {1} is row.remark</extracomment>
   <translation>Не сравнивалось с чертежом{0+}: {1+}</translation>
  </message>
  <message>
   <source>of {0}</source>
   <extracomment>api/_drawings.py; {0} is name</extracomment>
   <translation>для {0}</translation>
  </message>
  <message>
   <source>The tied dimension cannot be compared. {0}</source>
   <extracomment>api/_drawings.py; {0} is own[0].remark</extracomment>
   <translation>Привязанный размер нельзя сравнить. {0+}</translation>
  </message>
  <message>
   <source>No drawing dimension is known to be that of {0}. {1}Tie one to the link.</source>
   <extracomment>api/_drawings.py; {0} is link.Proxy.term(link).name; {1} is ''.join((f'{row.remark} ' for row in own</extracomment>
   <translation>Размер чертежа для {0} неизвестен. {1+}Свяжите размер со звеном.</translation>
  </message>
  <message>
   <source>{0}: {1} {2} and {3}. Correct one of them.</source>
   <extracomment>api/_drawings.py; {0} is name; {1} is conflict; {2} is seen[key]; {3} is value</extracomment>
   <translation>{0}: {1+} {2} и {3}. Исправьте одно из них.</translation>
  </message>
  <message>
   <source>its drawings give both</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation>на чертежах указано и</translation>
  </message>
  <message>
   <source>its dimension would get both</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation>его размер получил бы и</translation>
  </message>
  <message>
   <source>Cannot write to {0}</source>
   <extracomment>api/_drawings.py; {0} is row.dimension.Label</extracomment>
   <translation>Не удаётся записать в {0}</translation>
  </message>
  <message>
   <source>{0} is not a TechDraw dimension of this document or of one that it links to.</source>
   <extracomment>api/_drawings.py; {0} is label</extracomment>
   <translation>{0} не является размером TechDraw этого или связанного документа.</translation>
  </message>
  <message>
   <source>{0} measures {1}, but {2} is {3}.</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation>{0} равен {1}, а {2} — {3}.</translation>
  </message>
  <message>
   <source>{0} is not a TechDraw page of the chain's document.</source>
   <extracomment>api/_drawings.py; {0} is getattr(page, 'Label', page)</extracomment>
   <translation>{0} не является листом TechDraw в документе цепи.</translation>
  </message>
  <message>
   <source>DimChain: {0}</source>
   <extracomment>api/_exchange.py; {0} is note</extracomment>
   <translation>DimChain: {0}</translation>
  </message>
  <message>
   <source>There is no chain. Trace a gap, or import one first.</source>
   <extracomment>api/_exchange.py</extracomment>
   <translation>Цепи нет. Сначала выявите или импортируйте её.</translation>
  </message>
  <message>
   <source>A spreadsheet</source>
   <extracomment>api/_exchange.py</extracomment>
   <translation>Электронная таблица</translation>
  </message>
  <message>
   <source>The term {0} is in {1} and its size in {2}. Give a ratio, in {3}/{4}.</source>
   <extracomment>api/_frame_terms.py; {0} is key; {1} is wanted; {2} is unit; {3} is wanted; {4} is unit</extracomment>
   <translation>Составляющая {0} измеряется в {1}, а её размер — в {2}. Задайте передаточное отношение в {3}/{4}.</translation>
  </message>
  <message>
   <source>The ratio of {0}</source>
   <extracomment>api/_frame_terms.py; {0} is key</extracomment>
   <translation>Передаточное отношение {0}</translation>
  </message>
  <message>
   <source>A term is a tolerance such as '±0.1', a dimension such as (pad, 'Length'), another chain, or a link of this chain, not {0}.</source>
   <extracomment>api/_frame_terms.py; {0} is getattr(size, 'Label', size)</extracomment>
   <translation>Составляющая — это допуск, например '±0.1', размер, например (pad, 'Length'), другая цепь или звено этой цепи, а не {0}.</translation>
  </message>
  <message>
   <source>A document takes at most {0} links in one import, not {1}. Use the command line.</source>
   <extracomment>api/_importing.py; {0} is MOST_LINKS; {1} is count</extracomment>
   <translation>За один импорт документ принимает не более {0} звеньев, а не {1}. Используйте командную строку.</translation>
  </message>
  <message>
   <source>chain {0}</source>
   <extracomment>api/_importing.py; {0} is name</extracomment>
   <translation>цепь {0}</translation>
  </message>
  <message>
   <source>In the file, several links share {0}. Here each has its own tolerance.</source>
   <extracomment>api/_importing.py; {0} is listing(dict.fromkeys(shared))</extracomment>
   <translation>В файле несколько звеньев имеют общий размер {0}. Здесь у каждого свой допуск.</translation>
  </message>
  <message>
   <source>A document cannot hold a chain in '{0}'. Use the command line.</source>
   <extracomment>api/_importing.py; {0} is chain.unit</extracomment>
   <translation>Документ не может хранить цепь в «{0}». Используйте командную строку.</translation>
  </message>
  <message>
   <source>A document cannot hold its {0}. Use the command line.</source>
   <extracomment>api/_importing.py; {0} is words</extracomment>
   <translation>Документ не может хранить: {0+}. Используйте командную строку.</translation>
  </message>
  <message>
   <source>The assumed tolerances of {0} are not this document's, and now count as typed.</source>
   <extracomment>api/_importing.py; {0} is listing(typed)</extracomment>
   <translation>Общие допуски {0} не совпадают с принятыми в документе и теперь считаются введёнными.</translation>
  </message>
  <message>
   <source>The file warns of {0}: {1}. The imported chain does not repeat that.</source>
   <extracomment>api/_importing.py; {0} is title; {1} is stack.doubt</extracomment>
   <translation>Файл предупреждает о {0}: {1+}. Импортированная цепь этого не повторяет.</translation>
  </message>
  <message>
   <source>A document cannot hold {0}, a negative value in '{1}'. Use the command line.</source>
   <extracomment>api/_importing.py; {0} is link.name; {1} is link.unit</extracomment>
   <translation>Документ не может хранить {0} — отрицательную величину в «{1}». Используйте командную строку.</translation>
  </message>
  <message>
   <source>Laminate {0}</source>
   <extracomment>api/_laminates.py</extracomment>
   <translation>Laminate {0}</translation>
  </message>
  <message>
   <source>{0} is not a laminate.</source>
   <extracomment>api/_laminates.py; {0} is obj.Title</extracomment>
   <translation>{0} не является слоистым пакетом.</translation>
  </message>
  <message>
   <source>A laminate needs one or more plies.</source>
   <extracomment>api/_laminates.py</extracomment>
   <translation>Пакету нужен хотя бы один слой.</translation>
  </message>
  <message>
   <source>{0} is set by an expression. Change or clear that in the property editor.</source>
   <extracomment>api/_laminates.py; {0} is driven[0].Name</extracomment>
   <translation>{0} задано выражением. Измените или удалите его в редакторе свойств.</translation>
  </message>
  <message>
   <source>Ply {0}</source>
   <extracomment>api/_laminates.py</extracomment>
   <translation>Ply {0}</translation>
  </message>
  <message>
   <source>A laminate's process has no {0}. It has: {1}.</source>
   <extracomment>api/_laminates.py; {0} is unknown[0]; {1} is ', '.join(PROCESS_UNITS)</extracomment>
   <translation>В процессе пакета нет {0}. Есть: {1}.</translation>
  </message>
  <message>
   <source>The field of {0} is worked out from its values. Edit those instead.</source>
   <extracomment>api/_links.py; {0} is link.Title</extracomment>
   <translation>Поле допуска {0} рассчитывается по его значениям. Измените их.</translation>
  </message>
  <message>
   <source>{0} depends on this chain, so it cannot be one of its links.</source>
   <extracomment>api/_links.py; {0} is size[0].Label</extracomment>
   <translation>{0} зависит от этой цепи и не может быть её звеном.</translation>
  </message>
  <message>
   <source>this link</source>
   <extracomment>api/_links.py</extracomment>
   <translation>это звено</translation>
  </message>
  <message>
   <source>The link's direction comes from {0}. Edit that instead.</source>
   <extracomment>api/_links.py; {0} is models[0].Label</extracomment>
   <translation>Направление звена задаёт {0}. Измените этот объект.</translation>
  </message>
  <message>
   <source>{0} is neither a linkage sketch nor an assembly.</source>
   <extracomment>api/_mechanisms.py; {0} is getattr(source, 'Label', source)</extracomment>
   <translation>{0} — не эскиз механизма и не сборка.</translation>
  </message>
  <message>
   <source>{0} has no dimension that could be a link. Dimension its bars.</source>
   <extracomment>api/_mechanisms.py; {0} is source.Label</extracomment>
   <translation>В {0} нет размера, который мог бы стать звеном. Задайте длины стержней.</translation>
  </message>
  <message>
   <source>Mechanism {0}</source>
   <extracomment>api/_mechanisms.py</extracomment>
   <translation>Mechanism {0}</translation>
  </message>
  <message>
   <source>The driver's position</source>
   <extracomment>api/_mechanisms.py</extracomment>
   <translation>Положение ведущего звена</translation>
  </message>
  <message>
   <source>{0} is not the chain of a mechanism. Make one with make_mechanism().</source>
   <extracomment>api/_mechanisms.py; {0} is obj.Title</extracomment>
   <translation>{0} не является цепью механизма. Создайте её через make_mechanism().</translation>
  </message>
  <message>
   <source>{0} is in another document. Make that chain in {1}.</source>
   <extracomment>api/_nonlinear.py; {0} is inner.Title; {1} is obj.Document.Label</extracomment>
   <translation>{0} находится в другом документе. Создайте эту цепь в {1}.</translation>
  </message>
  <message>
   <source>{0} depends on {1}, so it cannot be one of its links.</source>
   <extracomment>api/_nonlinear.py; {0} is inner.Title; {1} is obj.Title</extracomment>
   <translation>{0} зависит от {1} и не может быть её звеном.</translation>
  </message>
  <message>
   <source>nested chain</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation>производная цепь</translation>
  </message>
  <message>
   <source>The ratio comes from an expression or from the chain's formula. Edit that instead.</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation>Передаточное отношение задано выражением или формулой цепи. Измените их.</translation>
  </message>
  <message>
   <source>Deviation {0}</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation>Deviation {0}</translation>
  </message>
  <message>
   <source>{0} locates {1}. Choose another frame for that first.</source>
   <extracomment>api/_spatial.py; {0} is frame; {1} is ', '.join(users)</extracomment>
   <translation>По {0} базируется {1}. Сначала выберите для этого другую систему координат.</translation>
  </message>
  <message>
   <source>The chain has no part {0}. It has: {1}.</source>
   <extracomment>api/_spatial.py; {0} is part; {1} is ', '.join(layout.parts) or 'none'</extracomment>
   <translation>В цепи нет детали {0}. Есть: {1}.</translation>
  </message>
  <message>
   <source>The magnification</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation>Увеличение</translation>
  </message>
  <message>
   <source>The magnification must lie between 0 and a million, not {0}.</source>
   <extracomment>api/_spatial.py; {0} is magnification</extracomment>
   <translation>Увеличение должно быть от 0 до миллиона, а не {0}.</translation>
  </message>
  <message>
   <source>{0} is not a spatial chain.</source>
   <extracomment>api/_spatial.py; {0} is obj.Title</extracomment>
   <translation>{0} не является пространственной цепью.</translation>
  </message>
  <message>
   <source>set of frames</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation>набор систем координат</translation>
  </message>
  <message>
   <source>{0} holds this chain or depends on it, so it cannot give it a frame.</source>
   <extracomment>api/_spatial.py; {0} is source.Label</extracomment>
   <translation>{0} содержит эту цепь или зависит от неё и не может задавать ей систему координат.</translation>
  </message>
  <message>
   <source>The name {0} has a slash, which separates the parts of a path. Leave it out.</source>
   <extracomment>api/_spatial.py; {0} is name</extracomment>
   <translation>В имени {0} есть косая черта, разделяющая части пути. Уберите её.</translation>
  </message>
  <message>
   <source>The chain already has {0}. Choose another name.</source>
   <extracomment>api/_spatial.py; {0} is path</extracomment>
   <translation>В цепи уже есть {0}. Выберите другое имя.</translation>
  </message>
  <message>
   <source>Gap {0}</source>
   <extracomment>api/_tracing.py</extracomment>
   <translation>Gap {0}</translation>
  </message>
  <message>
   <source>{0} was built by hand and has no traced gap. Pick one first.</source>
   <extracomment>api/_tracing.py; {0} is obj.Title</extracomment>
   <translation>Цепь {0} построена вручную и не имеет зазора в модели. Сначала выберите его.</translation>
  </message>
  <message>
   <source>There is no path {0}: the paths are numbered 0 to {1}.</source>
   <extracomment>api/_tracing.py; {0} is index; {1} is len(found) - 1</extracomment>
   <translation>Пути {0} нет: пути нумеруются от 0 до {1}.</translation>
  </message>
  <message>
   <source>{0} is not a traced dimension of a part.</source>
   <extracomment>api/_tracing.py; {0} is link.Proxy.term(link).name</extracomment>
   <translation>{0} не является выявленным размером детали.</translation>
  </message>
  <message>
   <source>Give either the risk or the coefficient t.</source>
   <extracomment>api/_variation.py</extracomment>
   <translation>Задайте либо риск, либо коэффициент t.</translation>
  </message>
  <message>
   <source>The risk</source>
   <extracomment>api/_variation.py</extracomment>
   <translation>Риск</translation>
  </message>
  <message>
   <source>The risk must lie above 0 and below 100 %, not {0} %.</source>
   <extracomment>api/_variation.py; {0} is value * 100</extracomment>
   <translation>Риск должен быть больше 0 и меньше 100 %, а не {0} %.</translation>
  </message>
  <message>
   <source>The correlation</source>
   <extracomment>api/_variation.py</extracomment>
   <translation>Корреляция</translation>
  </message>
  <message>
   <source>Choose two or more links of one chain to correlate.</source>
   <extracomment>api/_variation.py</extracomment>
   <translation>Для корреляции выберите не менее двух звеньев одной цепи.</translation>
  </message>
  <message>
   <source>{0} is not a joint of this chain that is free to take a float link.</source>
   <extracomment>api/_variation.py; {0} is joint</extracomment>
   <translation>{0} не является сопряжением этой цепи, к которому можно добавить звено смещения.</translation>
  </message>
  <message>
   <source>Float in {0}</source>
   <extracomment>api/_variation.py; {0} is loose[0].name</extracomment>
   <translation>Float in {0}</translation>
  </message>
  <message>
   <source>{0} is a size, not a float or a geometric tolerance.</source>
   <extracomment>api/_variation.py; {0} is link.Proxy.term(link).name</extracomment>
   <translation>{0} — размер, а не смещение или геометрический допуск.</translation>
  </message>
  <message>
   <source>{0} constraints cannot be traced.</source>
   <extracomment>cad/assembly/a2plus.py; {0} is obj.Type</extracomment>
   <translation>Цепь через ограничения {0} не выявляется.</translation>
  </message>
  <message>
   <source>The attachment of {0}</source>
   <extracomment>cad/assembly/assembly4.py; {0} is child.label</extracomment>
   <translation>Прикрепление {0}</translation>
  </message>
  <message>
   <source>{0} is no longer in {1}.</source>
   <extracomment>cad/assembly/assembly4.py; {0} is name; {1} is doc.Label</extracomment>
   <translation>{0} больше не входит в {1}.</translation>
  </message>
  <message>
   <source>Its expression '{0}' is not one that Assembly4 writes.</source>
   <extracomment>cad/assembly/assembly4.py; {0} is expression</extracomment>
   <translation>Выражение «{0}» создано не Assembly4.</translation>
  </message>
  <message>
   <source>{0} is not in the assembly.</source>
   <extracomment>cad/assembly/assembly4.py; {0} is match[1]</extracomment>
   <translation>{0} не входит в сборку.</translation>
  </message>
  <message>
   <source>{0} joints cannot be traced.</source>
   <extracomment>cad/assembly/builtin.py; {0} is obj.JointType</extracomment>
   <translation>Цепь через сопряжения {0} не выявляется.</translation>
  </message>
  <message>
   <source>It has lost one of its parts.</source>
   <extracomment>cad/assembly/builtin.py</extracomment>
   <translation>Потеряна одна из его деталей.</translation>
  </message>
  <message>
   <source>It has lost the element that it was attached to.</source>
   <extracomment>cad/assembly/builtin.py</extracomment>
   <translation>Потерян элемент, к которому оно было прикреплено.</translation>
  </message>
  <message>
   <source>{0} no longer has {1}.</source>
   <extracomment>cad/assembly/builtin.py; {0} is site.node.label; {1} is element</extracomment>
   <translation>У {0} больше нет {1}.</translation>
  </message>
  <message>
   <source>{0} on {1}</source>
   <extracomment>cad/assembly/contacts.py; {0} is first.site; {1} is second.site</extracomment>
   <translation>{0} на {1}</translation>
  </message>
  <message>
   <source>The joint {0} is broken. {1} Repair or delete it.</source>
   <extracomment>cad/assembly/routes.py; {0} is obstacle.name; {1} is obstacle.reason</extracomment>
   <translation>Сопряжение {0} нарушено. {1+} Исправьте или удалите его.</translation>
  </message>
  <message>
   <source>The joint {0} is left out: {1}</source>
   <extracomment>cad/assembly/routes.py; {0} is each.name; {1} is each.reason</extracomment>
   <translation>Сопряжение {0} не учтено: {1+}</translation>
  </message>
  <message>
   <source>Nothing connects {0} and {1}: no joints and no touching faces.{2} Add a joint, or place the parts so that they touch.</source>
   <extracomment>cad/assembly/routes.py; {0} is first.label; {1} is second.label; {2} is blocked</extracomment>
   <translation>{0} и {1} ничем не связаны: нет ни сопряжений, ни соприкасающихся граней.{2+} Добавьте сопряжение или приведите детали в контакт.</translation>
  </message>
  <message>
   <source>the contact of {0}</source>
   <extracomment>cad/assembly/routes.py; {0} is joint.name</extracomment>
   <translation>контакт {0}</translation>
  </message>
  <message>
   <source>Add a joint that fixes it, or hold one joint as the driver.</source>
   <extracomment>cad/assembly/routes.py</extracomment>
   <translation>Добавьте фиксирующее сопряжение или удерживайте одно из сопряжений как ведущее.</translation>
  </message>
  <message>
   <source>Add a joint that fixes it.</source>
   <extracomment>cad/assembly/routes.py</extracomment>
   <translation>Добавьте фиксирующее сопряжение.</translation>
  </message>
  <message>
   <source>The gap is free to change: the parts can move in {0}.{1} {2}</source>
   <extracomment>cad/assembly/routes.py; {0} is listed; {1} is blocked; {2} is advice</extracomment>
   <translation>Зазор может свободно меняться: детали подвижны в {0}.{1+} {2+}</translation>
  </message>
  <message>
   <source>the placement of {0}</source>
   <extracomment>cad/assembly/routes.py; {0} is each.node.label</extracomment>
   <translation>размещение {0}</translation>
  </message>
  <message>
   <source>Two sides</source>
   <extracomment>cad/binding.py</extracomment>
   <translation>Two sides</translation>
  </message>
  <message>
   <source>Two distances</source>
   <extracomment>cad/binding.py</extracomment>
   <translation>Two distances</translation>
  </message>
  <message>
   <source>Distance and Angle</source>
   <extracomment>cad/binding.py</extracomment>
   <translation>Distance and Angle</translation>
  </message>
  <message>
   <source>{0} has no dimension '{1}'. It has: {2}.</source>
   <extracomment>cad/binding.py; {0} is owner.Label; {1} is name; {2} is ', '.join(found) or 'none'</extracomment>
   <translation>У {0} нет размера «{1}». Есть: {2}.</translation>
  </message>
  <message>
   <source>It is no longer in the model.</source>
   <extracomment>cad/binding.py</extracomment>
   <translation>Этого больше нет в модели.</translation>
  </message>
  <message>
   <source>{0} is a free-form {1}. Pick a flat or round face, an edge or a vertex.</source>
   <extracomment>cad/closing.py; {0} is site; {1} is site.form.kind</extracomment>
   <translation>{0} — элемент произвольной формы ({1}). Выберите плоскую или круглую грань, ребро или вершину.</translation>
  </message>
  <message>
   <source>Both picks are {0}. Pick the two sides of the gap.</source>
   <extracomment>cad/closing.py; {0} is first</extracomment>
   <translation>Оба раза выбрано {0}. Выберите две стороны зазора.</translation>
  </message>
  <message>
   <source>along a direction</source>
   <extracomment>cad/closing.py</extracomment>
   <translation>вдоль направления</translation>
  </message>
  <message>
   <source>{0} and {1} are not parallel: they stand at {2}°. Pick parallel ones, pick a point on one of them, or measure the angle.</source>
   <extracomment>cad/closing.py; {0} is first; {1} is second; {2} is slant</extracomment>
   <translation>{0} и {1} не параллельны: угол между ними {2}°. Выберите параллельные элементы или точку на одном из них либо измерьте угол.</translation>
  </message>
  <message>
   <source>centre to centre</source>
   <extracomment>cad/closing.py</extracomment>
   <translation>между центрами</translation>
  </message>
  <message>
   <source>{0} and {1} are in one place. Choose a direction to measure along.</source>
   <extracomment>cad/closing.py; {0} is first; {1} is second</extracomment>
   <translation>{0} и {1} совпадают. Выберите направление измерения.</translation>
  </message>
  <message>
   <source>point to point</source>
   <extracomment>cad/closing.py</extracomment>
   <translation>между точками</translation>
  </message>
  <message>
   <source>axis to axis</source>
   <extracomment>cad/closing.py</extracomment>
   <translation>между осями</translation>
  </message>
  <message>
   <source>point to axis</source>
   <extracomment>cad/closing.py</extracomment>
   <translation>от точки до оси</translation>
  </message>
  <message>
   <source>plane to plane</source>
   <extracomment>cad/closing.py</extracomment>
   <translation>между плоскостями</translation>
  </message>
  <message>
   <source>axis to plane</source>
   <extracomment>cad/closing.py</extracomment>
   <translation>от оси до плоскости</translation>
  </message>
  <message>
   <source>point to plane</source>
   <extracomment>cad/closing.py</extracomment>
   <translation>от точки до плоскости</translation>
  </message>
  <message>
   <source>A clearance needs a round surface, and neither {0} nor {1} is one. Measure the distance.</source>
   <extracomment>cad/closing.py; {0} is first; {1} is second</extracomment>
   <translation>Для зазора нужна круглая поверхность, а ни {0}, ни {1} ею не является. Измерьте расстояние.</translation>
  </message>
  <message>
   <source>The gap does not lie in the plane of {0}. Measure the distance, or pick a face.</source>
   <extracomment>cad/closing.py; {0} is site</extracomment>
   <translation>Зазор не лежит в плоскости {0}. Измерьте расстояние или выберите грань.</translation>
  </message>
  <message>
   <source>surface to surface</source>
   <extracomment>cad/closing.py</extracomment>
   <translation>между поверхностями</translation>
  </message>
  <message>
   <source>radial clearance</source>
   <extracomment>cad/closing.py</extracomment>
   <translation>радиальный зазор</translation>
  </message>
  <message>
   <source>{0} has no direction. Pick two flat faces, straight edges or cylinders for an angle.</source>
   <extracomment>cad/closing.py; {0} is site</extracomment>
   <translation>У {0} нет направления. Для угла выберите две плоские грани, прямых ребра или цилиндра.</translation>
  </message>
  <message>
   <source>{0} is in another file, and only a model in one file can be copied.</source>
   <extracomment>cad/copy_gauge.py; {0} is obj.Label</extracomment>
   <translation>{0} находится в другом файле, а скопировать можно только модель из одного файла.</translation>
  </message>
  <message>
   <source>{0} is measured, so no dimension of the model can change it.</source>
   <extracomment>cad/copy_gauge.py; {0} is term.name</extracomment>
   <translation>{0} измерено, поэтому ни один размер модели его не меняет.</translation>
  </message>
  <message>
   <source>A copy of the model gives another gap. Recompute the model and solve the assembly.</source>
   <extracomment>cad/copy_gauge.py</extracomment>
   <translation>Копия модели даёт другой зазор. Пересчитайте модель и решите сборку.</translation>
  </message>
  <message>
   <source>{0} is in two instances of one part, which the copy cannot size apart.</source>
   <extracomment>cad/copy_gauge.py; {0} is term.name</extracomment>
   <translation>{0} входит в два экземпляра одной детали, которым в копии нельзя задать разные размеры.</translation>
  </message>
  <message>
   <source>The joint {0} cannot be held in a copy of the model.</source>
   <extracomment>cad/copy_gauge.py; {0} is odd[0]</extracomment>
   <translation>Сопряжение {0} нельзя удержать в копии модели.</translation>
  </message>
  <message>
   <source>{0} cannot be changed in a copy of the model.</source>
   <extracomment>cad/copy_gauge.py; {0} is term.name</extracomment>
   <translation>{0} нельзя изменить в копии модели.</translation>
  </message>
  <message>
   <source>The model fails at {0}. {1}</source>
   <extracomment>cad/copy_gauge.py; {0} is sizes_text(self.terms, deviations); {1} is error</extracomment>
   <translation>Модель не строится при {0}. {1+}</translation>
  </message>
  <message>
   <source>The gap has other links at {0}.</source>
   <extracomment>cad/copy_gauge.py; {0} is sizes_text(self.terms, deviations)</extracomment>
   <translation>При {0} у зазора другие звенья.</translation>
  </message>
  <message>
   <source>{0} angle</source>
   <extracomment>cad/dimensions.py; {0} is name</extracomment>
   <translation>{0} angle</translation>
  </message>
  <message>
   <source>another feature lies at the same place in that view</source>
   <extracomment>cad/drawing_links.py</extracomment>
   <translation>на этом виде в том же месте лежит другой элемент</translation>
  </message>
  <message>
   <source>a right angle does not show on which side it is measured</source>
   <extracomment>cad/drawing_links.py</extracomment>
   <translation>по прямому углу не видно, с какой стороны он измерен</translation>
  </message>
  <message>
   <source>it is theoretically exact</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation>он теоретически точный</translation>
  </message>
  <message>
   <source>its value is inverted</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation>его значение обращено</translation>
  </message>
  <message>
   <source>it shows both {0} and {1}</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation>он показывает и {0}, и {1}</translation>
  </message>
  <message>
   <source>its tolerance is typed as text, and FreeCAD's units are not mm</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation>его допуск введён текстом, а единицы FreeCAD — не мм</translation>
  </message>
  <message>
   <source>its text says {0}, but it measures {1}</source>
   <extracomment>cad/drawing_tolerances.py; {0} is text; {1} is format_number(nominal)</extracomment>
   <translation>в тексте указано {0}, а измерено {1}</translation>
  </message>
  <message>
   <source>its text '{0}' cannot be read as one tolerance</source>
   <extracomment>cad/drawing_tolerances.py; {0} is text</extracomment>
   <translation>его текст «{0}» не читается как один допуск</translation>
  </message>
  <message>
   <source>its upper deviation is below the lower</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation>его верхнее отклонение меньше нижнего</translation>
  </message>
  <message>
   <source>it is typed as text, theoretically exact or inverted</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation>он введён текстом, теоретически точный или обращён</translation>
  </message>
  <message>
   <source>a drawing cannot show a tolerance of zero</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation>чертёж не может показать нулевой допуск</translation>
  </message>
  <message>
   <source>its format '{0}' shows no value</source>
   <extracomment>cad/drawing_tolerances.py; {0} is text</extracomment>
   <translation>его формат «{0}» не показывает значения</translation>
  </message>
  <message>
   <source>its text '{0}' has a tolerance that cannot be replaced</source>
   <extracomment>cad/drawing_tolerances.py; {0} is text</extracomment>
   <translation>в его тексте «{0}» есть допуск, который нельзя заменить</translation>
  </message>
  <message>
   <source>its {0} is set by an expression</source>
   <extracomment>cad/drawing_tolerances.py; {0} is bound[0]</extracomment>
   <translation>его свойство {0} задано выражением</translation>
  </message>
  <message>
   <source>{0} is not projected yet. Open its page in FreeCAD's window, and recompute.</source>
   <extracomment>cad/drawing_views.py; {0} is view.Label</extracomment>
   <translation>Вид {0} ещё не построен. Откройте его лист в окне FreeCAD и пересчитайте.</translation>
  </message>
  <message>
   <source>{0} is not a whole, plain view of a finished solid.</source>
   <extracomment>cad/drawing_views.py; {0} is view.Label</extracomment>
   <translation>{0} не является полным обычным видом готового тела.</translation>
  </message>
  <message>
   <source>{0} does not show the model as it is now. Recompute its page.</source>
   <extracomment>cad/drawing_views.py; {0} is view.Label</extracomment>
   <translation>{0} показывает устаревшую модель. Пересчитайте лист.</translation>
  </message>
  <message>
   <source>{0} has no material with a modulus. Assign one, or type the values.</source>
   <extracomment>cad/elasticity.py; {0} is material.Label</extracomment>
   <translation>У {0} нет материала с модулем упругости. Назначьте его или введите значения.</translation>
  </message>
  <message>
   <source>FreeCAD has no material {0} with a modulus. Choose another, or type the values.</source>
   <extracomment>cad/elasticity.py; {0} is material</extracomment>
   <translation>В FreeCAD нет материала {0} с модулем упругости. Выберите другой или введите значения.</translation>
  </message>
  <message>
   <source>The {0} of {1} cannot be read ({2}). Type the values.</source>
   <extracomment>cad/elasticity.py; {0} is name; {1} is material; {2} is error</extracomment>
   <translation>Не удаётся прочитать {0} материала {1} ({2}). Введите значения.</translation>
  </message>
  <message>
   <source>a coordinate system, a part, or a joint with its side, such as (joint, 1)</source>
   <extracomment>cad/frames.py</extracomment>
   <translation>локальная система координат, деталь или сопряжение со стороной, например (joint, 1)</translation>
  </message>
  <message>
   <source>The picked object has been deleted.</source>
   <extracomment>cad/frames.py</extracomment>
   <translation>Выбранный объект удалён.</translation>
  </message>
  <message>
   <source>A frame is {0}, not {1}.</source>
   <extracomment>cad/frames.py; {0} is _EXAMPLES; {1} is pick</extracomment>
   <translation>Система координат — это {0+}, а не {1}.</translation>
  </message>
  <message>
   <source>{0} is in another document. Pick it through its link in {1}.</source>
   <extracomment>cad/frames.py; {0} is top.Label; {1} is doc.Label</extracomment>
   <translation>{0} находится в другом документе. Выберите его через ссылку в {1}.</translation>
  </message>
  <message>
   <source>{0} holds no {1}</source>
   <extracomment>cad/frames.py; {0} is top.Label; {1} is subname</extracomment>
   <translation>В {0} нет {1}</translation>
  </message>
  <message>
   <source>{0} of {1} has no axes of its own. Attach a coordinate system to it and pick that, or pick the whole part in the tree.</source>
   <extracomment>cad/frames.py; {0} is element; {1} is obj.Label</extracomment>
   <translation>У {0} объекта {1} нет своих осей. Прикрепите к нему систему координат и выберите её либо выберите в дереве всю деталь.</translation>
  </message>
  <message>
   <source>A frame is {0}. Only a joint has a side, which is 1 or 2: check {1}.</source>
   <extracomment>cad/frames.py; {0} is _EXAMPLES; {1} is obj.Label</extracomment>
   <translation>Система координат — это {0+}. Сторона, 1 или 2, есть только у сопряжения: проверьте {1}.</translation>
  </message>
  <message>
   <source>{0} has no placement. Pick a coordinate system, a part or a joint.</source>
   <extracomment>cad/frames.py; {0} is obj.Label</extracomment>
   <translation>У {0} нет размещения. Выберите систему координат, деталь или сопряжение.</translation>
  </message>
  <message>
   <source>{0} is no longer where it was picked. Undo that, or pick the frame again.</source>
   <extracomment>cad/frames.py; {0} is pick['label']</extracomment>
   <translation>{0} больше не там, где было выбрано. Отмените изменение или выберите систему координат заново.</translation>
  </message>
  <message>
   <source>{0} has lost what it was attached to. Attach it again.</source>
   <extracomment>cad/frames.py; {0} is obj.Label</extracomment>
   <translation>{0} потеряло опору прикрепления. Прикрепите заново.</translation>
  </message>
  <message>
   <source>The file that {0} links to is missing. Restore it, or replace the link.</source>
   <extracomment>cad/frames.py; {0} is node.label</extracomment>
   <translation>Нет файла, на который ссылается {0}. Восстановите его или замените ссылку.</translation>
  </message>
  <message>
   <source>The place of {0} cannot be read. Attach a coordinate system, and pick that.</source>
   <extracomment>cad/frames.py; {0} is obj.Label</extracomment>
   <translation>Не удаётся прочитать положение {0}. Прикрепите систему координат и выберите её.</translation>
  </message>
  <message>
   <source>{0} is not a joint of an assembly.</source>
   <extracomment>cad/frames.py; {0} is joint.Label</extracomment>
   <translation>{0} не является сопряжением сборки.</translation>
  </message>
  <message>
   <source>{0} is switched off. Switch it on, or pick the frame again.</source>
   <extracomment>cad/frames.py; {0} is joint.Label</extracomment>
   <translation>{0} отключено. Включите его или выберите систему координат заново.</translation>
  </message>
  <message>
   <source>{0} is in a cycle of dependencies, or follows one. A spreadsheet that drives the model cannot also read a chain's results: use a second one.</source>
   <extracomment>cad/health.py; {0} is obj.Label</extracomment>
   <translation>{0} входит в цикл зависимостей или зависит от него. Таблица, задающая модель, не может читать результаты цепи: заведите вторую.</translation>
  </message>
  <message>
   <source>{0} fails to recompute. Repair it first.</source>
   <extracomment>cad/health.py; {0} is obj.Label</extracomment>
   <translation>{0} не пересчитывается. Сначала исправьте ошибку.</translation>
  </message>
  <message>
   <source>An expression of {0} fails. Correct it, and recompute.</source>
   <extracomment>cad/health.py; {0} is obj.Name</extracomment>
   <translation>Ошибка в выражении объекта {0}. Исправьте его и пересчитайте.</translation>
  </message>
  <message>
   <source>its axes stand at {0}°</source>
   <extracomment>cad/joint_terms.py; {0} is between</extracomment>
   <translation>угол между его осями {0}°</translation>
  </message>
  <message>
   <source>position {0}</source>
   <extracomment>cad/joint_terms.py; {0} is letter</extracomment>
   <translation>position {0}</translation>
  </message>
  <message>
   <source>its frame is {0} mm off {1}</source>
   <extracomment>cad/joint_terms.py; {0} is off; {1} is anchor.site</extracomment>
   <translation>его система координат отстоит на {0} мм от {1}</translation>
  </message>
  <message>
   <source>its parts are {0} mm off</source>
   <extracomment>cad/joint_terms.py; {0} is abs(error) / max(force.Length, SLIGHT)</extracomment>
   <translation>его детали расходятся на {0} мм</translation>
  </message>
  <message>
   <source>The joint {0} is not met: {1}. Solve the assembly, or remove a conflicting joint.</source>
   <extracomment>cad/joint_terms.py; {0} is joint.name; {1} is how</extracomment>
   <translation>Сопряжение {0} не выполнено: {1+}. Решите сборку или удалите конфликтующее сопряжение.</translation>
  </message>
  <message>
   <source>The mechanism has over {0} points. Draw the linkage in a sketch of its own.</source>
   <extracomment>cad/linkage/draft.py; {0} is MOST_POINTS</extracomment>
   <translation>В механизме более {0} точек. Постройте его в отдельном эскизе.</translation>
  </message>
  <message>
   <source>{0} acts between points that are joined. Remove it.</source>
   <extracomment>cad/linkage/draft.py; {0} is label</extracomment>
   <translation>{0} действует между соединёнными точками. Удалите его.</translation>
  </message>
  <message>
   <source>was {0}</source>
   <extracomment>cad/linkage/draft.py; {0} is letters[key]</extracomment>
   <translation>было {0}</translation>
  </message>
  <message>
   <source>The joint {0} cannot be part of a mechanism: {1} Suppress it.</source>
   <extracomment>cad/linkage/joints.py; {0} is obstacle.name; {1} is obstacle.reason</extracomment>
   <translation>Сопряжение {0} не может входить в механизм: {1+} Подавите его.</translation>
  </message>
  <message>
   <source>{0} has no grounded part. Ground the frame of the mechanism.</source>
   <extracomment>cad/linkage/joints.py; {0} is assembly.Label</extracomment>
   <translation>В {0} нет закреплённой детали. Закрепите стойку механизма.</translation>
  </message>
  <message>
   <source>The joints form no closed loop with a pivot and the ground. Add the missing joints.</source>
   <extracomment>cad/linkage/joints.py</extracomment>
   <translation>Сопряжения не образуют замкнутого контура с шарниром и стойкой. Добавьте недостающие.</translation>
  </message>
  <message>
   <source>The joint {0} is neither a pivot square to the mechanism's plane nor a slide within it. Suppress it, or solve the assembly.</source>
   <extracomment>cad/linkage/joints.py; {0} is joint.name</extracomment>
   <translation>Сопряжение {0} — не шарнир, перпендикулярный плоскости механизма, и не ползун в ней. Подавите его или решите сборку.</translation>
  </message>
  <message>
   <source>The joint {0} is off its part. Recompute and solve the assembly.</source>
   <extracomment>cad/linkage/joints.py; {0} is joint.name</extracomment>
   <translation>Сопряжение {0} смещено со своей детали. Пересчитайте и решите сборку.</translation>
  </message>
  <message>
   <source>The assembly's solver left {0} {1}° out of the plane. Its sizes are read from the part itself.</source>
   <extracomment>cad/linkage/joints.py; {0} is body.nodes[0].label; {1} is math.degrees(math.asin(tilt))</extracomment>
   <translation>Решатель сборки оставил {0} под углом {1}° к плоскости. Размеры взяты из самой детали.</translation>
  </message>
  <message>
   <source>The joints of {0} are askew, so the mechanism is not planar.</source>
   <extracomment>cad/linkage/joints.py; {0} is body.nodes[0].label</extracomment>
   <translation>Сопряжения {0} перекошены, поэтому механизм не плоский.</translation>
  </message>
  <message>
   <source>In {0}, the line of {1} is taken to pass exactly through the pivot.</source>
   <extracomment>cad/linkage/joints.py; {0} is label; {1} is guide.name</extracomment>
   <translation>В {0} принято, что линия {1} проходит точно через шарнир.</translation>
  </message>
  <message>
   <source>{0} ({1}) is not a constraint of a linkage in this form. Draw bars as lines with lengths, and slides as points on lines.</source>
   <extracomment>cad/linkage/sketches.py; {0} is label; {1} is constraint.Type</extracomment>
   <translation>{0} ({1}) в таком виде не является связью механизма. Стройте стержни отрезками с длинами, а ползуны — точками на линиях.</translation>
  </message>
  <message>
   <source>the angle of {0}</source>
   <extracomment>cad/linkage/sketches.py; {0} is self.obj.Label</extracomment>
   <translation>угол {0}</translation>
  </message>
  <message>
   <source>A fixed point is taken as exact: {0}.</source>
   <extracomment>cad/linkage/sketches.py; {0} is key.reason</extracomment>
   <translation>Неподвижная точка принята точной: {0+}.</translation>
  </message>
  <message>
   <source>{0} uses one of several points that lie together. Join or part them.</source>
   <extracomment>cad/linkage/sketches.py; {0} is self.obj.Label</extracomment>
   <translation>{0} использует одну из нескольких совпадающих точек. Соедините или разведите их.</translation>
  </message>
  <message>
   <source>external geometry of {0}</source>
   <extracomment>cad/linkage/sketches.py; {0} is self.obj.Label</extracomment>
   <translation>внешняя геометрия {0}</translation>
  </message>
  <message>
   <source>The {0} cannot be followed. Fix the pivots by dimensions instead.</source>
   <extracomment>cad/linkage/sketches.py; {0} is label</extracomment>
   <translation>Не удаётся проследить: {0+}. Закрепите шарниры размерами.</translation>
  </message>
  <message>
   <source>{0} is not met. Recompute the sketch, or remove a conflicting constraint.</source>
   <extracomment>cad/linkage/sketches.py; {0} is label</extracomment>
   <translation>{0} не выполнено. Пересчитайте эскиз или удалите конфликтующее ограничение.</translation>
  </message>
  <message>
   <source>an equality in {0}</source>
   <extracomment>cad/linkage/sketches.py; {0} is self.obj.Label</extracomment>
   <translation>равенство в {0}</translation>
  </message>
  <message>
   <source>Curve {0} of {1} has no radius. Dimension it.</source>
   <extracomment>cad/linkage/sketches.py; {0} is index + 1; {1} is self.obj.Label</extracomment>
   <translation>У кривой {0} в {1} нет радиуса. Задайте его.</translation>
  </message>
  <message>
   <source>a circle of {0}</source>
   <extracomment>cad/linkage/sketches.py; {0} is self.obj.Label</extracomment>
   <translation>окружность в {0}</translation>
  </message>
  <message>
   <source>the length of a guide</source>
   <extracomment>cad/linkage/sketches.py</extracomment>
   <translation>длина направляющей</translation>
  </message>
  <message>
   <source>{0} has no dimensions that give this angle. Measure a distance.</source>
   <extracomment>cad/measured.py; {0} is loads[0].site.node.label</extracomment>
   <translation>У {0} нет размеров, задающих этот угол. Измерьте расстояние.</translation>
  </message>
  <message>
   <source>an edge between tangent faces has no dimension</source>
   <extracomment>cad/part/elements.py</extracomment>
   <translation>у ребра между касательными гранями нет размера</translation>
  </message>
  <message>
   <source>Transform body</source>
   <extracomment>cad/part/history.py</extracomment>
   <translation>Transform body</translation>
  </message>
  <message>
   <source>Whole shape</source>
   <extracomment>cad/part/history.py</extracomment>
   <translation>Whole shape</translation>
  </message>
  <message>
   <source>no traced feature of {0} makes this {1}</source>
   <extracomment>cad/part/model.py; {0} is owner.Label; {1} is element.ShapeType.lower()</extracomment>
   <translation>ни одна распознанная операция {0} не создаёт этот элемент ({1})</translation>
  </message>
  <message>
   <source>{0} copies another part</source>
   <extracomment>cad/part/model.py; {0} is owner.Label</extracomment>
   <translation>{0} копирует другую деталь</translation>
  </message>
  <message>
   <source>several features make one face</source>
   <extracomment>cad/part/model.py</extracomment>
   <translation>одну грань образуют несколько операций</translation>
  </message>
  <message>
   <source>the solid has no modelling history</source>
   <extracomment>cad/part/model.py</extracomment>
   <translation>у тела нет истории построения</translation>
  </message>
  <message>
   <source>the attachment of {0} cannot be followed</source>
   <extracomment>cad/part/placements.py; {0} is obj.Label</extracomment>
   <translation>прикрепление {0} не удаётся проследить</translation>
  </message>
  <message>
   <source>{0} is placed by hand</source>
   <extracomment>cad/part/placements.py; {0} is obj.Label</extracomment>
   <translation>{0} размещено вручную</translation>
  </message>
  <message>
   <source>the placement of {0} cannot be followed</source>
   <extracomment>cad/part/placements.py; {0} is feature.Label</extracomment>
   <translation>размещение {0} не удаётся проследить</translation>
  </message>
  <message>
   <source>ISO 2009</source>
   <extracomment>cad/part/primitives.py</extracomment>
   <translation>ISO 2009</translation>
  </message>
  <message>
   <source>ISO 7046</source>
   <extracomment>cad/part/primitives.py</extracomment>
   <translation>ISO 7046</translation>
  </message>
  <message>
   <source>ISO 10642</source>
   <extracomment>cad/part/primitives.py</extracomment>
   <translation>ISO 10642</translation>
  </message>
  <message>
   <source>{0}.{1} start</source>
   <extracomment>cad/part/primitives.py; {0} is feature.Name; {1} is name</extracomment>
   <translation>{0}.{1} start</translation>
  </message>
  <message>
   <source>{0}.{1} end</source>
   <extracomment>cad/part/primitives.py; {0} is feature.Name; {1} is name</extracomment>
   <translation>{0}.{1} end</translation>
  </message>
  <message>
   <source>{0} takes its size from a thread standard</source>
   <extracomment>cad/part/primitives.py; {0} is hole.Label</extracomment>
   <translation>размер {0} берётся из стандарта на резьбу</translation>
  </message>
  <message>
   <source>Constraint {0} of {1} cannot be traced. Recompute the sketch, or pick two points, lines or circles.</source>
   <extracomment>cad/part/sketch.py; {0} is index + 1; {1} is self.obj.Label</extracomment>
   <translation>Для ограничения {0} в {1} цепь не выявляется. Пересчитайте эскиз или выберите две точки, линии или окружности.</translation>
  </message>
  <message>
   <source>sketch {0} stands on geometry outside the part's dimensions</source>
   <extracomment>cad/part/sketch.py; {0} is self.obj.Label</extracomment>
   <translation>эскиз {0} опирается на геометрию вне размеров детали</translation>
  </message>
  <message>
   <source>sketch {0} uses the end of an endless line</source>
   <extracomment>cad/part/sketch.py; {0} is self.obj.Label</extracomment>
   <translation>эскиз {0} использует конец бесконечной линии</translation>
  </message>
  <message>
   <source>sketch {0} is not fully constrained</source>
   <extracomment>cad/part/sketch_solution.py; {0} is sketch.Label</extracomment>
   <translation>эскиз {0} определён не полностью</translation>
  </message>
  <message>
   <source>sketch {0} is over-constrained</source>
   <extracomment>cad/part/sketch_solution.py; {0} is sketch.Label</extracomment>
   <translation>эскиз {0} переопределён</translation>
  </message>
  <message>
   <source>{0} takes its length from a vector</source>
   <extracomment>cad/part/sweeps.py; {0} is feature.Label</extracomment>
   <translation>длина {0} задана вектором</translation>
  </message>
  <message>
   <source>a curved face of {0} is not traced</source>
   <extracomment>cad/part/sweeps.py; {0} is feature.Label</extracomment>
   <translation>криволинейная грань {0} не распознаётся</translation>
  </message>
  <message>
   <source>A pick is an object and an element's name, such as (body, 'Face3'), not {0}.</source>
   <extracomment>cad/picks.py; {0} is pick</extracomment>
   <translation>Выбор — это объект и имя элемента, например (body, 'Face3'), а не {0}.</translation>
  </message>
  <message>
   <source>{0} is a whole object. Pick one of its faces, edges or vertices.</source>
   <extracomment>cad/picks.py; {0} is site.node.label</extracomment>
   <translation>{0} — целый объект. Выберите его грань, ребро или вершину.</translation>
  </message>
  <message>
   <source>{0} {1} is not on the finished part. Pick it on {2}.</source>
   <extracomment>cad/picks.py; {0} is site.owner.Label; {1} is site.element; {2} is tip.Label</extracomment>
   <translation>{0} {1} не лежит на готовой детали. Выберите элемент на {2}.</translation>
  </message>
  <message>
   <source>{0} of {1} is not a dimension. Pick a length or an angle.</source>
   <extracomment>cad/picks.py; {0} is site.element; {1} is site.owner.Label</extracomment>
   <translation>{0} в {1} не является размером. Выберите длину или угол.</translation>
  </message>
  <message>
   <source>{0} has been made into {1}. Pick the gap again there.</source>
   <extracomment>cad/picks.py; {0} is owner.node.label; {1} is later.Label</extracomment>
   <translation>{0} преобразовано в {1}. Выберите зазор заново там.</translation>
  </message>
  <message>
   <source>{0} in {1} fails to recompute. Repair it first.</source>
   <extracomment>cad/picks.py; {0} is owner.owner.Label; {1} is owner.node.label</extracomment>
   <translation>{0} в {1} не пересчитывается. Сначала исправьте ошибку.</translation>
  </message>
  <message>
   <source>The picked {0} of {1} no longer exists. Pick the gap again.</source>
   <extracomment>cad/picks.py; {0} is pick['element']; {1} is owner.node.label</extracomment>
   <translation>Выбранный элемент {0} объекта {1} больше не существует. Выберите зазор заново.</translation>
  </message>
  <message>
   <source>{0} is no longer in the model. Pick the gap again.</source>
   <extracomment>cad/scene.py; {0} is '.'.join(self.path)</extracomment>
   <translation>{0} больше нет в модели. Выберите зазор заново.</translation>
  </message>
  <message>
   <source>{0} is a scaled or mirrored link. Give it a part of its own.</source>
   <extracomment>cad/scene.py; {0} is self.label</extracomment>
   <translation>{0} — масштабированная или зеркальная ссылка. Создайте для неё отдельную деталь.</translation>
  </message>
  <message>
   <source>{0} no longer holds {1}.</source>
   <extracomment>cad/scene.py; {0} is node.label; {1} is names[0]</extracomment>
   <translation>{0} больше не содержит {1}.</translation>
  </message>
  <message>
   <source>{0} has no element '{1}'. Pick a face, an edge or a vertex.</source>
   <extracomment>cad/scene.py; {0} is self.node.label; {1} is self.element</extracomment>
   <translation>У {0} нет элемента «{1}». Выберите грань, ребро или вершину.</translation>
  </message>
  <message>
   <source>{0} is no longer in the document. Pick the gap again.</source>
   <extracomment>cad/scene.py; {0} is name</extracomment>
   <translation>{0} больше нет в документе. Выберите зазор заново.</translation>
  </message>
  <message>
   <source>the parts are fixed only by their placements</source>
   <extracomment>cad/shares.py</extracomment>
   <translation>детали зафиксированы только размещением</translation>
  </message>
  <message>
   <source>as you chose</source>
   <extracomment>cad/shares.py</extracomment>
   <translation>по вашему выбору</translation>
  </message>
  <message>
   <source>its dimensions do not add up to the span</source>
   <extracomment>cad/shares.py</extracomment>
   <translation>сумма её размеров не равна расстоянию</translation>
  </message>
  <message>
   <source>, or it needs a recompute</source>
   <extracomment>cad/shares.py</extracomment>
   <translation>, или нужен пересчёт</translation>
  </message>
  <message>
   <source>a joint's frame is detached from its element</source>
   <extracomment>cad/shares.py</extracomment>
   <translation>система координат сопряжения откреплена от элемента</translation>
  </message>
  <message>
   <source>the place of a joint on {0} has no dimension</source>
   <extracomment>cad/shares.py; {0} is site</extracomment>
   <translation>положение сопряжения на {0} не задано размером</translation>
  </message>
  <message>
   <source>The spreadsheet has an error, or is not recomputed. Correct and recompute it first.</source>
   <extracomment>cad/sheets.py</extracomment>
   <translation>В таблице ошибка, или она не пересчитана. Сначала исправьте и пересчитайте её.</translation>
  </message>
  <message>
   <source>The sketch has no solution near the modelled one at {0}.</source>
   <extracomment>cad/sketch_gauge.py; {0} is sizes_text(self.terms, deviations)</extracomment>
   <translation>При {0} у эскиза нет решения вблизи построенного.</translation>
  </message>
  <message>
   <source>The gap vanishes at {0}.</source>
   <extracomment>cad/sketch_gauge.py; {0} is sizes_text(self.terms, deviations)</extracomment>
   <translation>При {0} зазор исчезает.</translation>
  </message>
  <message>
   <source>Pick the two faces, edges or points of a gap, or one reference constraint of a sketch.</source>
   <extracomment>cad/trace.py</extracomment>
   <translation>Выберите две грани, ребра или точки зазора либо одно вспомогательное ограничение эскиза.</translation>
  </message>
  <message>
   <source>Give the direction to measure along: a vector, a straight edge or a flat face.</source>
   <extracomment>cad/trace.py</extracomment>
   <translation>Задайте направление измерения: вектор, прямое ребро или плоскую грань.</translation>
  </message>
  <message>
   <source>A direction cannot be combined with the measure '{0}'. Leave one of them out.</source>
   <extracomment>cad/trace.py; {0} is measure</extracomment>
   <translation>Направление несовместимо с измерением «{0}». Уберите одно из них.</translation>
  </message>
  <message>
   <source>{0} has no direction. Pick a straight edge, a flat face or a cylinder.</source>
   <extracomment>cad/trace.py; {0} is site</extracomment>
   <translation>У {0} нет направления. Выберите прямое ребро, плоскую грань или цилиндр.</translation>
  </message>
  <message>
   <source>A direction is three numbers or a pick, not {0}.</source>
   <extracomment>cad/trace.py; {0} is given</extracomment>
   <translation>Направление — это три числа или выбранный элемент, а не {0}.</translation>
  </message>
  <message>
   <source>A direction's component</source>
   <extracomment>cad/trace.py</extracomment>
   <translation>Компонента направления</translation>
  </message>
  <message>
   <source>The direction has no length. Give one such as (0, 0, 1).</source>
   <extracomment>cad/trace.py</extracomment>
   <translation>У направления нулевая длина. Задайте, например, (0, 0, 1).</translation>
  </message>
  <message>
   <source>Redundant joints offer several paths. This one runs through {0}.</source>
   <extracomment>cad/trace.py; {0} is listing(found.joints, 4)</extracomment>
   <translation>Избыточные сопряжения дают несколько путей. Этот проходит через {0}.</translation>
  </message>
  <message>
   <source>{0} is not an active joint of this assembly.</source>
   <extracomment>cad/trace.py; {0} is getattr(each, 'Label', each)</extracomment>
   <translation>{0} не является действующим сопряжением этой сборки.</translation>
  </message>
  <message>
   <source>{0} drives the sketch, so no other dimension decides it. Pick a reference constraint, or two points or edges.</source>
   <extracomment>cad/trace.py; {0} is gap.title</extracomment>
   <translation>{0} управляет эскизом, и другие размеры его не определяют. Выберите вспомогательное ограничение либо две точки или ребра.</translation>
  </message>
  <message>
   <source>No dimensions decide {0}: {1}. Constrain it, then trace again.</source>
   <extracomment>cad/trace.py; {0} is gap.title; {1} is key.reason</extracomment>
   <translation>Размеры не определяют {0}: {1+}. Добавьте ограничения и выявите цепь заново.</translation>
  </message>
  <message>
   <source>Nothing centres the parts, so this is the clearance when they are centred.</source>
   <extracomment>cad/trace.py</extracomment>
   <translation>Детали ничем не центрируются; это зазор при их соосном положении.</translation>
  </message>
  <message>
   <source>The links differ from side to side. This chain is for the direction ({0}).</source>
   <extracomment>cad/trace.py; {0} is side</extracomment>
   <translation>С разных сторон звенья различаются. Эта цепь — для направления ({0}).</translation>
  </message>
  <message>
   <source>Touching faces stand in for joints: {0}.</source>
   <extracomment>cad/trace.py; {0} is listing((joint.name for joint in contact</extracomment>
   <translation>Вместо сопряжений взяты соприкасающиеся грани: {0}.</translation>
  </message>
  <message>
   <source>(located by touching faces)</source>
   <extracomment>cad/trace.py</extracomment>
   <translation>(по соприкасающимся граням)</translation>
  </message>
  <message>
   <source>Held in the present position: {0}.</source>
   <extracomment>cad/trace.py; {0} is listing(names, 4)</extracomment>
   <translation>Удерживаются в текущем положении: {0}.</translation>
  </message>
  <message>
   <source>An angle in the chain may tilt the gap. It is taken at the middle of its smaller side.</source>
   <extracomment>cad/trace.py</extracomment>
   <translation>Угловое звено может перекосить зазор. Он взят в середине меньшей стороны.</translation>
  </message>
  <message>
   <source>No dimension changes this angle: it is so by construction. Pick other elements.</source>
   <extracomment>cad/trace.py</extracomment>
   <translation>Ни один размер не меняет этот угол: он таков по построению. Выберите другие элементы.</translation>
  </message>
  <message>
   <source>No dimension changes this gap: it is so by construction. Pick other elements.</source>
   <extracomment>cad/trace.py</extracomment>
   <translation>Ни один размер не меняет этот зазор: он таков по построению. Выберите другие элементы.</translation>
  </message>
  <message>
   <source>The chain does not close: its links add up to {0} mm, and the gap is {1} mm. Recompute the model and solve the assembly.</source>
   <extracomment>cad/trace.py; {0} is total; {1} is found.value</extracomment>
   <translation>Цепь не замыкается: сумма звеньев {0} мм, а зазор {1} мм. Пересчитайте модель и решите сборку.</translation>
  </message>
  <message>
   <source>A chain needs a list of one or more links.</source>
   <extracomment>core/chain.py</extracomment>
   <translation>Цепи нужен список хотя бы из одного звена.</translation>
  </message>
  <message>
   <source>{0} links are named {1}. Give each link its own name.</source>
   <extracomment>core/chain.py; {0} is count; {1} is name</extracomment>
   <translation>Несколько звеньев ({0}) носят имя {1}. Дайте каждому своё имя.</translation>
  </message>
  <message>
   <source>The chain's {0}</source>
   <extracomment>core/chain.py; {0} is key</extracomment>
   <translation>Параметр цепи {0}</translation>
  </message>
  <message>
   <source>The risk must lie between 0 and 1 (0.0027 is 0.27 %), not {0}.</source>
   <extracomment>core/chain.py; {0} is self.risk</extracomment>
   <translation>Риск должен быть между 0 и 1 (0.0027 — это 0.27 %), а не {0}.</translation>
  </message>
  <message>
   <source>{0} is not a closing function. Give text as formula=.</source>
   <extracomment>core/chain.py; {0} is function</extracomment>
   <translation>{0} не является замыкающей функцией. Текст задаётся как formula=.</translation>
  </message>
  <message>
   <source>A chain takes a formula or a function, not both.</source>
   <extracomment>core/chain.py</extracomment>
   <translation>Цепь принимает либо формулу, либо функцию.</translation>
  </message>
  <message>
   <source>The closing link has no value at the nominal sizes. Check that the parts fit together.</source>
   <extracomment>core/chain.py</extracomment>
   <translation>Замыкающее звено не определено при номинальных размерах. Проверьте, собираются ли детали.</translation>
  </message>
  <message>
   <source>The ratio of {0} has no value at the nominal sizes: the parts only just fit together there. Move the nominals off this dead point. For a distance from zero, use hypot.</source>
   <extracomment>core/chain.py; {0} is steep[0]</extracomment>
   <translation>Передаточное отношение {0} не определено при номинальных размерах: детали собираются на пределе. Уведите номиналы из мёртвого положения. Для расстояния от нуля используйте hypot.</translation>
  </message>
  <message>
   <source>The required maximum {0} is below the minimum {1}. Swap them.</source>
   <extracomment>core/chain.py; {0} is maximum; {1} is minimum</extracomment>
   <translation>Требуемый максимум {0} меньше минимума {1}. Поменяйте их местами.</translation>
  </message>
  <message>
   <source>A ratio</source>
   <extracomment>core/composed.py</extracomment>
   <translation>Передаточное отношение</translation>
  </message>
  <message>
   <source>A stored sum needs one or more links, each named once.</source>
   <extracomment>core/composed.py</extracomment>
   <translation>Сохранённой сумме нужны звенья, каждое названное один раз.</translation>
  </message>
  <message>
   <source>The offset</source>
   <extracomment>core/composed.py</extracomment>
   <translation>Смещение</translation>
  </message>
  <message>
   <source>A part of the closing function is not given {0}. Export it again.</source>
   <extracomment>core/composed.py; {0} is error</extracomment>
   <translation>Части замыкающей функции не передано {0}. Экспортируйте её заново.</translation>
  </message>
  <message>
   <source>A composed function names each of its arguments once.</source>
   <extracomment>core/composed.py</extracomment>
   <translation>Сложная функция называет каждый аргумент один раз.</translation>
  </message>
  <message>
   <source>A stored composed function needs one or more inner functions.</source>
   <extracomment>core/composed.py</extracomment>
   <translation>Сохранённой сложной функции нужна хотя бы одна внутренняя функция.</translation>
  </message>
  <message>
   <source>A correlation is two link names and a coefficient, as ('A', 'B', 0.8), not {0}.</source>
   <extracomment>core/correlation.py; {0} is each</extracomment>
   <translation>Корреляция — это имена двух звеньев и коэффициент, как ('A', 'B', 0.8), а не {0}.</translation>
  </message>
  <message>
   <source>A correlation names {0}, which is not a link of the chain.</source>
   <extracomment>core/correlation.py; {0} is name</extracomment>
   <translation>В корреляции указано {0}, но такого звена в цепи нет.</translation>
  </message>
  <message>
   <source>The correlation of {0} and {1} repeats a link or a pair. Give it once.</source>
   <extracomment>core/correlation.py; {0} is first; {1} is second</extracomment>
   <translation>Корреляция {0} и {1} повторяет звено или пару. Задайте её один раз.</translation>
  </message>
  <message>
   <source>The correlation of {0} and {1}</source>
   <extracomment>core/correlation.py; {0} is first; {1} is second</extracomment>
   <translation>Корреляция {0} и {1}</translation>
  </message>
  <message>
   <source>A correlation of {0} between {1} and {2} is singular: it must lie strictly between −1 and 1. Sizes that always move together are one link.</source>
   <extracomment>core/correlation.py; {0} is value; {1} is first; {2} is second</extracomment>
   <translation>Корреляция {0} между {1} и {2} вырождена: она должна лежать строго между −1 и 1. Размеры, всегда изменяющиеся вместе, — одно звено.</translation>
  </message>
  <message>
   <source>A correlation of {0} between {1} and {2} is impossible: it must lie strictly between −1 and 1. Sizes that always move together are one link.</source>
   <extracomment>core/correlation.py; {0} is value; {1} is first; {2} is second</extracomment>
   <translation>Корреляция {0} между {1} и {2} невозможна: она должна лежать строго между −1 и 1. Размеры, всегда изменяющиеся вместе, — одно звено.</translation>
  </message>
  <message>
   <source>A correlation of {0} between {1} and {2} {3}</source>
   <extracomment>core/correlation.py; {0} is value; {1} is first; {2} is second; {3} is error</extracomment>
   <translation>Корреляция {0} между {1} и {2} {3+}</translation>
  </message>
  <message>
   <source>singular: one size follows from the others</source>
   <extracomment>core/correlation.py</extracomment>
   <translation>вырождены: один размер следует из остальных</translation>
  </message>
  <message>
   <source>impossible together</source>
   <extracomment>core/correlation.py</extracomment>
   <translation>несовместимы</translation>
  </message>
  <message>
   <source>The correlations of {0} are {1}. Weaken them, or correlate the pairs that are left out.</source>
   <extracomment>core/correlation.py; {0} is involved; {1} is fault</extracomment>
   <translation>Корреляции {0} — {1+}. Ослабьте их или задайте корреляцию остальных пар.</translation>
  </message>
  <message>
   <source>is impossible: their laws allow only {0} to {1}.</source>
   <extracomment>core/correlation.py; {0} is reached[0]; {1} is reached[-1]</extracomment>
   <translation>невозможна: их законы допускают лишь от {0} до {1}.</translation>
  </message>
  <message>
   <source>'{0}' must be true or false, not {1}.</source>
   <extracomment>core/design.py; {0} is name; {1} is getattr(self, name)</extracomment>
   <translation>«{0}» должно быть true или false, а не {1}.</translation>
  </message>
  <message>
   <source>Unknown kind of size {0}. Use one of: {1}.</source>
   <extracomment>core/design.py; {0} is self.kind; {1} is ', '.join(KINDS)</extracomment>
   <translation>Неизвестный вид размера {0}. Возможны: {1}.</translation>
  </message>
  <message>
   <source>The cost exponent must lie between 0.1 and 10, not {0}.</source>
   <extracomment>core/design.py; {0} is self.cost_exponent</extracomment>
   <translation>Показатель стоимости должен быть между 0.1 и 10, а не {0}.</translation>
  </message>
  <message>
   <source>Cannot use the grades {0}. Give two from 1 to 18, the finer first, such as 7-14.</source>
   <extracomment>core/design.py; {0} is grades</extracomment>
   <translation>Квалитеты {0} не подходят. Задайте два от 1 до 18, сначала более точный, например 7-14.</translation>
  </message>
  <message>
   <source>Cannot read the letters {0}. Type them such as h js, a-h or H.</source>
   <extracomment>core/design.py; {0} is letters</extracomment>
   <translation>Не удаётся прочитать основные отклонения {0}. Введите, например, h js, a-h или H.</translation>
  </message>
  <message>
   <source>{0} is not an ISO 286 letter or a range of them. Type such as h js, a-h or H.</source>
   <extracomment>core/design.py; {0} is each</extracomment>
   <translation>{0} — не основное отклонение ISO 286 и не их диапазон. Введите, например, h js, a-h или H.</translation>
  </message>
  <message>
   <source>Give a cost table as rows of tolerance and cost, such as 0.02: 9; 0.1: 4.</source>
   <extracomment>core/design.py</extracomment>
   <translation>Задайте таблицу стоимости парами «допуск: стоимость», например 0.02: 9; 0.1: 4.</translation>
  </message>
  <message>
   <source>A cost table's tolerance</source>
   <extracomment>core/design.py</extracomment>
   <translation>Допуск в таблице стоимости</translation>
  </message>
  <message>
   <source>A cost</source>
   <extracomment>core/design.py</extracomment>
   <translation>Стоимость</translation>
  </message>
  <message>
   <source>In a cost table the tolerances must be above zero and differ, and no cost be negative.</source>
   <extracomment>core/design.py</extracomment>
   <translation>В таблице стоимости допуски должны быть больше нуля и различны, а стоимость — неотрицательна.</translation>
  </message>
  <message>
   <source>{0} must be a number, not {1}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is value</extracomment>
   <translation>{0+}: нужно число, а не {1}.</translation>
  </message>
  <message>
   <source>{0} must be a finite number within ±{1}, not {2}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is LARGEST; {2} is value</extracomment>
   <translation>{0+}: нужно конечное число в пределах ±{1}, а не {2}.</translation>
  </message>
  <message>
   <source>{0} must be zero or more, not {1}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is number</extracomment>
   <translation>{0+}: нужно значение не меньше нуля, а не {1}.</translation>
  </message>
  <message>
   <source>{0} must be above zero, not {1}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is number</extracomment>
   <translation>{0+}: нужно значение больше нуля, а не {1}.</translation>
  </message>
  <message>
   <source>{0} must be a whole number, {1} or more, not {2}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is least; {2} is value</extracomment>
   <translation>{0+}: нужно целое число не меньше {1}, а не {2}.</translation>
  </message>
  <message>
   <source>{0} must be a whole number from {1} to {2}, not {3}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is least; {2} is most; {3} is value</extracomment>
   <translation>{0+}: нужно целое число от {1} до {2}, а не {3}.</translation>
  </message>
  <message>
   <source>Unknown {0} {1}. Use one of: {2}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is value; {2} is ', '.join(choices)</extracomment>
   <translation>Неизвестно: {0} {1}. Возможны: {2}.</translation>
  </message>
  <message>
   <source>&lt; 0.001 ppm</source>
   <extracomment>core/formatting.py</extracomment>
   <translation>&lt; 0.001 ppm</translation>
  </message>
  <message>
   <source>A formula is text such as 'a - b', not {0}.</source>
   <extracomment>core/formula.py; {0} is self.text</extracomment>
   <translation>Формула — это текст, например 'a - b', а не {0}.</translation>
  </message>
  <message>
   <source>The formula has {0} characters. Keep it within {1}.</source>
   <extracomment>core/formula.py; {0} is len(self.text); {1} is LONGEST</extracomment>
   <translation>Символов в формуле: {0}. Допускается не более {1}.</translation>
  </message>
  <message>
   <source>{0} is in degrees and {1} takes radians. Write {2}(radians({3})).</source>
   <extracomment>core/formula.py; {0} is angle; {1} is name; {2} is name; {3} is reference(angle)</extracomment>
   <translation>{0} задано в градусах, а {1} принимает радианы. Напишите {2}(radians({3})).</translation>
  </message>
  <message>
   <source>The formula uses {0}, which is not a link. Use: {1}.</source>
   <extracomment>core/formula.py; {0} is reference(missing[0]); {1} is listed</extracomment>
   <translation>В формуле есть {0}, но это не звено. Используйте: {1}.</translation>
  </message>
  <message>
   <source>A stored formula needs its 'text'.</source>
   <extracomment>core/formula.py</extracomment>
   <translation>Сохранённой формуле нужно поле 'text'.</translation>
  </message>
  <message>
   <source>The formula ends where it needs {0}.</source>
   <extracomment>core/formula.py; {0} is wanted</extracomment>
   <translation>Формула обрывается там, где ожидается {0+}.</translation>
  </message>
  <message>
   <source>The formula has '{0}' at character {1}, where it needs {2}. Put a link name with spaces or signs in braces, such as {Left cover}.</source>
   <extracomment>core/formula.py; {0} is token[0]; {1} is token.start() + 1; {2} is wanted</extracomment>
   <translation>В формуле в позиции {1} стоит «{0}», а ожидается {2+}. Имя звена с пробелами или знаками берите в фигурные скобки, например {Left cover}.</translation>
  </message>
  <message>
   <source>The formula is nested more than {0} deep. Simplify it.</source>
   <extracomment>core/formula.py; {0} is DEEPEST</extracomment>
   <translation>Вложенность формулы больше {0}. Упростите её.</translation>
  </message>
  <message>
   <source>a number, a link or '('</source>
   <extracomment>core/formula.py</extracomment>
   <translation>число, звено или «(»</translation>
  </message>
  <message>
   <source>A number in a formula</source>
   <extracomment>core/formula.py</extracomment>
   <translation>Число в формуле</translation>
  </message>
  <message>
   <source>Unknown function {0}. Use one of: {1}.</source>
   <extracomment>core/formula.py; {0} is name; {1} is ', '.join(FUNCTIONS)</extracomment>
   <translation>Неизвестная функция {0}. Возможны: {1}.</translation>
  </message>
  <message>
   <source>two or more arguments</source>
   <extracomment>core/formula.py</extracomment>
   <translation>не менее двух аргументов</translation>
  </message>
  <message>
   <source>one argument</source>
   <extracomment>core/formula.py</extracomment>
   <translation>один аргумент</translation>
  </message>
  <message>
   <source>two arguments</source>
   <extracomment>core/formula.py</extracomment>
   <translation>два аргумента</translation>
  </message>
  <message>
   <source>{0} takes {1}, not {2}. Decimals take a point, as in 1.5.</source>
   <extracomment>core/formula.py; {0} is name; {1} is wanted; {2} is count</extracomment>
   <translation>{0} принимает {1+}, а не {2}. Дробная часть отделяется точкой, как в 1.5.</translation>
  </message>
  <message>
   <source>The closing function is of the unknown kind {0}. Update DimChain if a newer one wrote the file.</source>
   <extracomment>core/function.py; {0} is data['kind']</extracomment>
   <translation>Неизвестный вид функции замыкающего звена: {0}. Если файл записан более новой версией, обновите DimChain.</translation>
  </message>
  <message>
   <source>The stored {0} function is damaged ({1}). Export it again.</source>
   <extracomment>core/function.py; {0} is kind.kind; {1} is error</extracomment>
   <translation>Сохранённая функция {0} повреждена ({1+}). Экспортируйте её заново.</translation>
  </message>
  <message>
   <source>The closing function uses {0}. Add a link of each name.</source>
   <extracomment>core/function.py; {0} is ', '.join(sorted(missing))</extracomment>
   <translation>Замыкающая функция использует {0}. Добавьте звенья с этими именами.</translation>
  </message>
  <message>
   <source>ISO 2768-{0} has no general tolerance for {1} mm. Type the deviations.</source>
   <extracomment>core/iso2768.py; {0} is grade; {1} is size</extracomment>
   <translation>В ISO 2768-{0} нет общего допуска для {1} мм. Введите отклонения.</translation>
  </message>
  <message>
   <source>The nominal size</source>
   <extracomment>core/iso2768.py</extracomment>
   <translation>Номинальный размер</translation>
  </message>
  <message>
   <source>'{0}' is not an ISO 2768-1 class. Use f, m, c or v.</source>
   <extracomment>core/iso2768.py; {0} is grade</extracomment>
   <translation>«{0}» не является классом точности ISO 2768-1. Используйте f, m, c или v.</translation>
  </message>
  <message>
   <source>'{0}' is not an ISO 2768-1 table. Use linear, radius_chamfer or angular.</source>
   <extracomment>core/iso2768.py; {0} is kind</extracomment>
   <translation>«{0}» не является таблицей ISO 2768-1. Используйте linear, radius_chamfer или angular.</translation>
  </message>
  <message>
   <source>'{0}' is not an ISO 286 class. Type a letter and a grade from 01 to 18, such as H7 for a hole or h11 for a shaft.</source>
   <extracomment>core/iso286.py; {0} is fit</extracomment>
   <translation>«{0}» не является полем допуска ISO 286. Введите основное отклонение и квалитет от 01 до 18, например H7 для отверстия или h11 для вала.</translation>
  </message>
  <message>
   <source>ISO 286 does not define {0} for a size of {1} mm. Choose another class, or type the deviations.</source>
   <extracomment>core/iso286.py; {0} is fit; {1} is size</extracomment>
   <translation>ISO 286 не устанавливает {0} для размера {1} мм. Выберите другое поле допуска или введите отклонения.</translation>
  </message>
  <message>
   <source>ISO 286 covers sizes over 0 and up to 3150 mm, not {0} mm.</source>
   <extracomment>core/iso286.py; {0} is size</extracomment>
   <translation>ISO 286 охватывает размеры свыше 0 до 3150 мм, а не {0} мм.</translation>
  </message>
  <message>
   <source>{0} must lie between {1} and {2}, not {3}.</source>
   <extracomment>core/laws.py; {0} is what; {1} is low; {2} is high; {3} is value</extracomment>
   <translation>{0+}: нужно значение от {1} до {2}, а не {3}.</translation>
  </message>
  <message>
   <source>The number of sigmas</source>
   <extracomment>core/laws.py</extracomment>
   <translation>Число сигм</translation>
  </message>
  <message>
   <source>The shift</source>
   <extracomment>core/laws.py</extracomment>
   <translation>Смещение</translation>
  </message>
  <message>
   <source>A beta law needs a and b, as in beta(2, 5).</source>
   <extracomment>core/laws.py</extracomment>
   <translation>Бета-распределению нужны a и b, как в beta(2, 5).</translation>
  </message>
  <message>
   <source>Two of cp, cpk and shift fix the third. Leave one out.</source>
   <extracomment>core/laws.py</extracomment>
   <translation>Любые два из cp, cpk и shift определяют третье. Уберите одно.</translation>
  </message>
  <message>
   <source>The side is 1 (upper limit) or -1 (lower limit), and goes with cp and cpk.</source>
   <extracomment>core/laws.py</extracomment>
   <translation>Сторона — это 1 (верхний предел) или -1 (нижний); она задаётся вместе с cp и cpk.</translation>
  </message>
  <message>
   <source>A process needs cp or cpk, as in process(cp=1.33, cpk=1).</source>
   <extracomment>core/laws.py</extracomment>
   <translation>Процессу нужен cp или cpk, как в process(cp=1.33, cpk=1).</translation>
  </message>
  <message>
   <source>Cpk, which cannot pass Cp,</source>
   <extracomment>core/laws.py</extracomment>
   <translation>Cpk (не больше Cp)</translation>
  </message>
  <message>
   <source>Give one of k, lambda and lambda2, as in gost(k=1.2, alpha=0.1).</source>
   <extracomment>core/laws.py</extracomment>
   <translation>Задайте одно из k, lambda и lambda2, как в gost(k=1.2, alpha=0.1).</translation>
  </message>
  <message>
   <source>The relative dispersion k</source>
   <extracomment>core/laws.py</extracomment>
   <translation>Коэффициент относительного рассеяния k</translation>
  </message>
  <message>
   <source>The asymmetry alpha</source>
   <extracomment>core/laws.py</extracomment>
   <translation>Коэффициент асимметрии alpha</translation>
  </message>
  <message>
   <source>The {0} law needs {1} to {2} measurements, not {3}.</source>
   <extracomment>core/laws.py; {0} is kind; {1} is FEWEST_VALUES[kind]; {2} is MOST_VALUES; {3} is len(values)</extracomment>
   <translation>Закону {0} нужно от {1} до {2} измерений, а не {3}.</translation>
  </message>
  <message>
   <source>All measurements are {0}, so they show no scatter. Use a finer gauge.</source>
   <extracomment>core/laws.py; {0} is values[0]</extracomment>
   <translation>Все измерения равны {0}, рассеяния не видно. Возьмите более точное средство измерения.</translation>
  </message>
  <message>
   <source>truncated normal</source>
   <extracomment>core/laws.py</extracomment>
   <translation>усечённый нормальный</translation>
  </message>
  <message>
   <source>{0} in the {1} law is not a number.</source>
   <extracomment>core/laws.py; {0} is text.strip()[:40]; {1} is kind</extracomment>
   <translation>{0} в законе {1} — не число.</translation>
  </message>
  <message>
   <source>A value of the {0} law</source>
   <extracomment>core/laws.py; {0} is kind</extracomment>
   <translation>Параметр закона {0}</translation>
  </message>
  <message>
   <source>Unknown distribution {0}. Use one of: {1}; arguments go in brackets, as in beta(2, 5).</source>
   <extracomment>core/laws.py; {0} is str(text)[:40]; {1} is ', '.join([*LAWS, *FEWEST_VALUES])</extracomment>
   <translation>Неизвестный закон распределения {0}. Возможны: {1}; параметры пишутся в скобках, как в beta(2, 5).</translation>
  </message>
  <message>
   <source>{0}, each at most once</source>
   <extracomment>core/laws.py; {0} is ', '.join(names)</extracomment>
   <translation>{0}, каждый не более одного раза</translation>
  </message>
  <message>
   <source>no arguments</source>
   <extracomment>core/laws.py</extracomment>
   <translation>ни одного параметра</translation>
  </message>
  <message>
   <source>The {0} law takes {1}. Remove {2}.</source>
   <extracomment>core/laws.py; {0} is kind; {1} is takes; {2} is item.strip()[:40]</extracomment>
   <translation>Закон {0} принимает: {1+}. Уберите {2}.</translation>
  </message>
  <message>
   <source>Give the measurements as a list of numbers.</source>
   <extracomment>core/laws.py</extracomment>
   <translation>Задайте измерения списком чисел.</translation>
  </message>
  <message>
   <source>A measurement</source>
   <extracomment>core/laws.py</extracomment>
   <translation>Результат измерения</translation>
  </message>
  <message>
   <source>{0}, {1} values</source>
   <extracomment>core/laws.py; {0} is split_law(text)[0]; {1} is len(values)</extracomment>
   <translation>{0}, значений: {1}</translation>
  </message>
  <message>
   <source>A link needs a name, not {0}.</source>
   <extracomment>core/link.py; {0} is self.name</extracomment>
   <translation>Звену нужно имя, а не {0}.</translation>
  </message>
  <message>
   <source>Link {0}: {1}</source>
   <extracomment>core/link.py; {0} is self.name; {1} is name</extracomment>
   <translation>Звено {0}: {1+}</translation>
  </message>
  <message>
   <source>Link {0}: the nominal {1} is negative. Give the size without its sign, and a negative ratio.</source>
   <extracomment>core/link.py; {0} is self.name; {1} is self.nominal</extracomment>
   <translation>Звено {0}: номинал {1} отрицателен. Задайте размер без знака и отрицательное передаточное отношение.</translation>
  </message>
  <message>
   <source>Link {0}: the upper deviation {1} is below the lower {2}. Swap them.</source>
   <extracomment>core/link.py; {0} is self.name; {1} is self.upper; {2} is self.lower</extracomment>
   <translation>Звено {0}: верхнее отклонение {1} меньше нижнего {2}. Поменяйте их местами.</translation>
  </message>
  <message>
   <source>Link {0}: the deviations are not those of {1}. Drop the class.</source>
   <extracomment>core/link.py; {0} is self.name; {1} is self.fit</extracomment>
   <translation>Звено {0}: отклонения не соответствуют {1}. Уберите обозначение поля допуска.</translation>
  </message>
  <message>
   <source>There is no file {0}.</source>
   <extracomment>core/measurements.py; {0} is path</extracomment>
   <translation>Файла {0} нет.</translation>
  </message>
  <message>
   <source>Cannot read {0}: {1}.</source>
   <extracomment>core/measurements.py; {0} is path; {1} is error.strerror</extracomment>
   <translation>Не удаётся прочитать {0}: {1}.</translation>
  </message>
  <message>
   <source>{0} is not a text file of at most 2 MB. Save the measurements as CSV, or paste them.</source>
   <extracomment>core/measurements.py; {0} is path</extracomment>
   <translation>{0} не является текстовым файлом до 2 МБ. Сохраните измерения в CSV или вставьте их.</translation>
  </message>
  <message>
   <source>The data has {0} columns. Name the one to take, by heading or number, or 'all'.</source>
   <extracomment>core/measurements.py; {0} is width</extracomment>
   <translation>Столбцов в данных: {0}. Укажите нужный заголовком или номером либо 'all'.</translation>
  </message>
  <message>
   <source>There is no column {0}. Use one of: {1}.</source>
   <extracomment>core/measurements.py; {0} is wanted[:40]; {1} is ', '.join([*heading, f'1 to {width}'])</extracomment>
   <translation>Столбца {0} нет. Возможны: {1}.</translation>
  </message>
  <message>
   <source>1 to {0}</source>
   <extracomment>core/measurements.py; {0} is width</extracomment>
   <translation>от 1 до {0}</translation>
  </message>
  <message>
   <source>Line {0}: {1} is not a number. Give sizes without units.</source>
   <extracomment>core/measurements.py; {0} is line; {1} is cell[:40]</extracomment>
   <translation>Строка {0}: {1} — не число. Задавайте размеры без единиц.</translation>
  </message>
  <message>
   <source>Cannot read the measurements: {0}.</source>
   <extracomment>core/measurements.py; {0} is error</extracomment>
   <translation>Не удаётся прочитать измерения: {0}.</translation>
  </message>
  <message>
   <source>{0} and {1} more</source>
   <extracomment>core/names.py; {0} is ', '.join(names[:most]); {1} is len(names) - most</extracomment>
   <translation>{0} и ещё {1}</translation>
  </message>
  <message>
   <source>is not installed</source>
   <extracomment>core/packages.py</extracomment>
   <translation>не установлен</translation>
  </message>
  <message>
   <source>cannot be loaded ({0})</source>
   <extracomment>core/packages.py; {0} is error</extracomment>
   <translation>не загружается ({0})</translation>
  </message>
  <message>
   <source>{0} need the Python package {1}, which {2}. Install it (pip install {3}; for FreeCAD, see docs/install.md){4}.</source>
   <extracomment>core/packages.py; {0} is purpose; {1} is package; {2} is state; {3} is package; {4} is instead and f', or {instead}'</extracomment>
   <translation>{0+}: нужен пакет Python {1}, который {2+}. Установите его (pip install {3}; для FreeCAD см. docs/install.md){4+}.</translation>
  </message>
  <message>
   <source>, or {0}</source>
   <extracomment>core/packages.py; {0} is instead</extracomment>
   <translation>, или {0+}</translation>
  </message>
  <message>
   <source>These calculations</source>
   <extracomment>core/packages.py</extracomment>
   <translation>Эти расчёты</translation>
  </message>
  <message>
   <source>A size</source>
   <extracomment>core/polynomial.py</extracomment>
   <translation>Размер</translation>
  </message>
  <message>
   <source>The stored polynomial uses a link that it does not name. Export it again.</source>
   <extracomment>core/polynomial.py</extracomment>
   <translation>Сохранённый многочлен использует неназванное звено. Экспортируйте его заново.</translation>
  </message>
  <message>
   <source>A coefficient must be a finite number, not {0}.</source>
   <extracomment>core/polynomial.py; {0} is value</extracomment>
   <translation>Коэффициент должен быть конечным числом, а не {0}.</translation>
  </message>
  <message>
   <source>13.7 h11, 10 ±0.05, 2 +0.2/+0.1 or 9.9..10.1</source>
   <extracomment>core/sizes.py</extracomment>
   <translation>13.7 h11, 10 ±0.05, 2 +0.2/+0.1 или 9.9..10.1</translation>
  </message>
  <message>
   <source>The size '{0}' is negative. Type it without the sign, and make the link decreasing.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation>Размер «{0}» отрицателен. Введите его без знака и сделайте звено уменьшающим.</translation>
  </message>
  <message>
   <source>Cannot read the size '{0}'. Type it as on a drawing, such as {1}.</source>
   <extracomment>core/sizes.py; {0} is text; {1} is _EXAMPLES</extracomment>
   <translation>Не удаётся прочитать размер «{0}». Введите его как на чертеже, например {1+}.</translation>
  </message>
  <message>
   <source>The limits '{0}' are far from the size {1}. Type the smallest and largest size, or deviations such as +0.2/+0.1.</source>
   <extracomment>core/sizes.py; {0} is text; {1} is format_number(nominal)</extracomment>
   <translation>Пределы «{0}» далеки от размера {1}. Введите наименьший и наибольший предельные размеры или отклонения, например +0.2/+0.1.</translation>
  </message>
  <message>
   <source>Cannot read the tolerance '{0}'. Type it as on a drawing, such as ±0.05, +0.2/+0.1, 0/-0.11 or h11.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation>Не удаётся прочитать допуск «{0}». Введите его как на чертеже, например ±0.05, +0.2/+0.1, 0/-0.11 или h11.</translation>
  </message>
  <message>
   <source>'{0}' has no tolerance. Add one, such as ±0.05, or type 0 for an exact size.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation>У «{0}» нет допуска. Добавьте его, например ±0.05, или введите 0 для точного размера.</translation>
  </message>
  <message>
   <source>'{0}' is an angle, but the link is a length. Type it in mm or inches.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation>«{0}» — угол, а звено линейное. Введите его в мм или дюймах.</translation>
  </message>
  <message>
   <source>Cannot read the number '{0}'. Type one value, such as 0.9 or -0.05 in.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation>Не удаётся прочитать число «{0}». Введите одно значение, например 0.9 или -0.05 in.</translation>
  </message>
  <message>
   <source>A size must be text of at most {0} characters, such as {1}.</source>
   <extracomment>core/sizes.py; {0} is _LONGEST; {1} is _EXAMPLES</extracomment>
   <translation>Размер — это текст не длиннее {0} символов, например {1+}.</translation>
  </message>
  <message>
   <source>The unit '{0}' in '{1}' does not fit a value in {2}.</source>
   <extracomment>core/sizes.py; {0} is typed; {1} is text; {2} is unit</extracomment>
   <translation>Единица «{0}» в «{1}» не подходит для величины в {2}.</translation>
  </message>
  <message>
   <source>In '{0}' the upper limit is below the lower. Type the smaller limit first.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation>В «{0}» верхний предел меньше нижнего. Сначала введите меньший.</translation>
  </message>
  <message>
   <source>'{0}' is ambiguous. Type limits as 9.9..10.1, or both deviations as 0/-0.1.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation>Запись «{0}» неоднозначна. Введите пределы как 9.9..10.1 или оба отклонения как 0/-0.1.</translation>
  </message>
  <message>
   <source>'{0}' is ambiguous. Give each deviation its sign, or type limits as 9.9..10.1.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation>Запись «{0}» неоднозначна. Укажите знак каждого отклонения или введите пределы как 9.9..10.1.</translation>
  </message>
  <message>
   <source>In '{0}' the upper deviation is below the lower. Type the upper one first, such as +0.1/-0.05.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation>В «{0}» верхнее отклонение меньше нижнего. Сначала введите верхнее, например +0.1/-0.05.</translation>
  </message>
  <message>
   <source>ISO 286 classes such as '{0}' are for lengths. Type the deviations.</source>
   <extracomment>core/sizes.py; {0} is match[0]</extracomment>
   <translation>Поля допусков ISO 286, такие как «{0}», относятся к линейным размерам. Введите отклонения.</translation>
  </message>
  <message>
   <source>In '{0}' the deviations are not those of {1} at {2} mm. Type the class alone, or the deviations alone.</source>
   <extracomment>core/sizes.py; {0} is text; {1} is fit; {2} is format_number(nominal)</extracomment>
   <translation>В «{0}» отклонения не соответствуют {1} при {2} мм. Введите только поле допуска или только отклонения.</translation>
  </message>
  <message>
   <source>Give the {0} as a size with its tolerance, such as 10 H7 or 9.8 0/-0.1.</source>
   <extracomment>core/sources.py; {0} is what</extracomment>
   <translation>Задайте «{0+}» как размер с допуском, например 10 H7 или 9.8 0/-0.1.</translation>
  </message>
  <message>
   <source>A pin of {0} has no clearance in a hole of {1}, so it cannot float.</source>
   <extracomment>core/sources.py; {0} is pin; {1} is hole</extracomment>
   <translation>У штифта {0} нет зазора в отверстии {1}, и он не может смещаться.</translation>
  </message>
  <message>
   <source>'pushed' must be true or false, not {0}.</source>
   <extracomment>core/sources.py; {0} is pushed</extracomment>
   <translation>'pushed' должно быть true или false, а не {0}.</translation>
  </message>
  <message>
   <source>Float of pin {0} in hole {1}, pushed to one side</source>
   <extracomment>core/sources.py; {0} is pin; {1} is hole</extracomment>
   <translation>Смещение штифта {0} в отверстии {1}, прижат к одной стороне</translation>
  </message>
  <message>
   <source>Float of pin {0} in hole {1}, centred</source>
   <extracomment>core/sources.py; {0} is pin; {1} is hole</extracomment>
   <translation>Смещение штифта {0} в отверстии {1}, по центру</translation>
  </message>
  <message>
   <source>Unknown modifier {0}. Use MMC, LMC or none.</source>
   <extracomment>core/sources.py; {0} is modifier</extracomment>
   <translation>Неизвестный модификатор {0}. Используйте MMC, LMC или никакой.</translation>
  </message>
  <message>
   <source>The feature's size gives a bonus only at MMC or LMC. Choose one, or leave the size out.</source>
   <extracomment>core/sources.py</extracomment>
   <translation>Размер элемента расширяет допуск только при MMC или LMC. Выберите одно из них или уберите размер.</translation>
  </message>
  <message>
   <source>The tolerance</source>
   <extracomment>core/sources.py</extracomment>
   <translation>Допуск</translation>
  </message>
  <message>
   <source>Position {0}</source>
   <extracomment>core/sources.py; {0} is format_number(zone)</extracomment>
   <translation>Позиционный допуск {0}</translation>
  </message>
  <message>
   <source>at {0} of {1}, bonus up to {2}</source>
   <extracomment>core/sources.py; {0} is modifier; {1} is size; {2} is format_number(bonus)</extracomment>
   <translation>при {0} для {1}, расширение до {2}</translation>
  </message>
  <message>
   <source>The part outside the material</source>
   <extracomment>core/sources.py</extracomment>
   <translation>Часть вне материала</translation>
  </message>
  <message>
   <source>The part outside the material, {0}, is more than the whole zone of {1}.</source>
   <extracomment>core/sources.py; {0} is upper; {1} is zone</extracomment>
   <translation>Часть вне материала, {0}, больше всего поля {1}.</translation>
  </message>
  <message>
   <source>Profile {0}, {1} outside the material</source>
   <extracomment>core/sources.py; {0} is format_number(zone); {1} is format_number(upper)</extracomment>
   <translation>Допуск профиля {0}, {1} вне материала</translation>
  </message>
  <message>
   <source>The length</source>
   <extracomment>core/sources.py</extracomment>
   <translation>Длина</translation>
  </message>
  <message>
   <source>The arm</source>
   <extracomment>core/sources.py</extracomment>
   <translation>Плечо</translation>
  </message>
  <message>
   <source>{0} {1} over {2}, at an arm of {3}</source>
   <extracomment>core/sources.py</extracomment>
   <translation>{0} {1} на длине {2}, плечо {3}</translation>
  </message>
  <message>
   <source>source of variation</source>
   <extracomment>core/sources.py</extracomment>
   <translation>источник отклонений</translation>
  </message>
  <message>
   <source>A {0} link takes {1}: {2}.</source>
   <extracomment>core/sources.py; {0} is kind; {1} is ', '.join(takes.parameters); {2} is error</extracomment>
   <translation>Звено вида {0} принимает {1}: {2+}.</translation>
  </message>
  <message>
   <source>The expansion coefficient</source>
   <extracomment>core/thermal.py</extracomment>
   <translation>Коэффициент расширения</translation>
  </message>
  <message>
   <source>{0} is in 10⁻⁶/K, such as 12 for steel, and cannot be {1}.</source>
   <extracomment>core/thermal.py; {0} is what; {1} is number</extracomment>
   <translation>{0+} задаётся в 10⁻⁶/К, например 12 для стали, и не может быть {1}.</translation>
  </message>
  <message>
   <source>The cold temperature</source>
   <extracomment>core/thermal.py</extracomment>
   <translation>Нижняя температура</translation>
  </message>
  <message>
   <source>The hot temperature</source>
   <extracomment>core/thermal.py</extracomment>
   <translation>Верхняя температура</translation>
  </message>
  <message>
   <source>The hot temperature {0} °C is below the cold one, {1} °C. Swap them.</source>
   <extracomment>core/thermal.py; {0} is high; {1} is low</extracomment>
   <translation>Верхняя температура {0} °C ниже нижней, {1} °C. Поменяйте их местами.</translation>
  </message>
  <message>
   <source>Temperatures must lie between −273.15 and 3000 °C, not {0}..{1}.</source>
   <extracomment>core/thermal.py; {0} is low; {1} is high</extracomment>
   <translation>Температуры должны быть между −273.15 и 3000 °C, а не {0}..{1}.</translation>
  </message>
  <message>
   <source>A drift</source>
   <extracomment>core/thermal.py</extracomment>
   <translation>Дрейф</translation>
  </message>
  <message>
   <source>The chain already has a temperature.</source>
   <extracomment>core/thermal.py</extracomment>
   <translation>У цепи уже есть температура.</translation>
  </message>
  <message>
   <source>{0} is not a length of the chain, so it has no expansion coefficient.</source>
   <extracomment>core/thermal.py; {0} is wrong[0]</extracomment>
   <translation>{0} не является линейным звеном цепи и не имеет коэффициента расширения.</translation>
  </message>
  <message>
   <source>The drift of {0}</source>
   <extracomment>core/thermal.py; {0} is name</extracomment>
   <translation>Дрейф {0}</translation>
  </message>
  <message>
   <source>Give the expansion coefficient of {0}; 0 for what does not expand.</source>
   <extracomment>core/thermal.py; {0} is ', '.join(missing)</extracomment>
   <translation>Задайте коэффициент расширения {0}; 0 — для того, что не расширяется.</translation>
  </message>
  <message>
   <source>The expansion of {0}</source>
   <extracomment>core/thermal.py; {0} is name</extracomment>
   <translation>Коэффициент расширения {0}</translation>
  </message>
  <message>
   <source>temperature {0}..{1}</source>
   <extracomment>core/thermal.py; {0} is cold; {1} is hot</extracomment>
   <translation>temperature {0}..{1}</translation>
  </message>
  <message>
   <source>The chain has no temperature. Give it an operating range first.</source>
   <extracomment>core/thermal.py</extracomment>
   <translation>У цепи нет температуры. Сначала задайте рабочий диапазон.</translation>
  </message>
  <message>
   <source>'{0}' may be {1}{2}, or {3} and {4} thousandths. Write {5}{6} or {7}0.</source>
   <extracomment>exchange/cells.py; {0} is match[0]; {1} is whole; {2} is part; {3} is whole; {4} is part; {5} is whole; {6} is part; {7} is match[0]</extracomment>
   <translation>«{0}» может означать {1}{2} или {3} и {4} тысячных. Напишите {5}{6} или {7}0.</translation>
  </message>
  <message>
   <source>The value</source>
   <extracomment>exchange/cells.py</extracomment>
   <translation>Значение</translation>
  </message>
  <message>
   <source>Cannot read '{0}'. Write yes or no.</source>
   <extracomment>exchange/cells.py; {0} is cell</extracomment>
   <translation>Не удаётся прочитать «{0}». Напишите yes или no.</translation>
  </message>
  <message>
   <source>upper tolerance</source>
   <extracomment>exchange/columns.py</extracomment>
   <translation>upper tolerance</translation>
  </message>
  <message>
   <source>lower tolerance</source>
   <extracomment>exchange/columns.py</extracomment>
   <translation>lower tolerance</translation>
  </message>
  <message>
   <source>in service</source>
   <extracomment>exchange/columns.py</extracomment>
   <translation>in service</translation>
  </message>
  <message>
   <source>not in this sheet</source>
   <extracomment>exchange/columns.py</extracomment>
   <translation>not in this sheet</translation>
  </message>
  <message>
   <source>part name</source>
   <extracomment>exchange/columns.py</extracomment>
   <translation>part name</translation>
  </message>
  <message>
   <source>The columns '{0}' and '{1}' both give the {2}. Remove or rename one.</source>
   <extracomment>exchange/columns.py; {0} is columns[0].title; {1} is columns[1].title; {2} is role</extracomment>
   <translation>Столбцы «{0}» и «{1}» оба задают {2}. Удалите или переименуйте один.</translation>
  </message>
  <message>
   <source>A row is longer than {0} characters, which is the limit.</source>
   <extracomment>exchange/delimited.py; {0} is _LONGEST_LINE</extracomment>
   <translation>Строка длиннее предельных {0} символов.</translation>
  </message>
  <message>
   <source>row {0}</source>
   <extracomment>exchange/delimited.py; {0} is number</extracomment>
   <translation>строка {0}</translation>
  </message>
  <message>
   <source>row {0}: A quote is not closed, or text follows it. Correct the quotes.</source>
   <extracomment>exchange/delimited.py; {0} is number + 1</extracomment>
   <translation>строка {0}: Кавычка не закрыта, или за ней идёт текст. Исправьте кавычки.</translation>
  </message>
  <message>
   <source>It mixes UTF-8 with another encoding. Save it again as UTF-8.</source>
   <extracomment>exchange/encodings.py</extracomment>
   <translation>В файле UTF-8 смешана с другой кодировкой. Сохраните его заново в UTF-8.</translation>
  </message>
  <message>
   <source>The file is not UTF-8, and was read as {0}. If names look wrong, save it as UTF-8.</source>
   <extracomment>exchange/encodings.py; {0} is name</extracomment>
   <translation>Файл не в UTF-8 и прочитан как {0}. Если имена искажены, сохраните его в UTF-8.</translation>
  </message>
  <message>
   <source>Unknown encoding '{0}'. Use a name such as utf-8 or windows-1251.</source>
   <extracomment>exchange/encodings.py; {0} is name</extracomment>
   <translation>Неизвестная кодировка «{0}». Укажите, например, utf-8 или windows-1251.</translation>
  </message>
  <message>
   <source>It is not valid {0} text. Save it again as UTF-8.</source>
   <extracomment>exchange/encodings.py; {0} is name</extracomment>
   <translation>Это не текст в {0}. Сохраните его заново в UTF-8.</translation>
  </message>
  <message>
   <source>It is not a text file. Save it as CSV or XLSX.</source>
   <extracomment>exchange/encodings.py</extracomment>
   <translation>Это не текстовый файл. Сохраните его как CSV или XLSX.</translation>
  </message>
  <message>
   <source>{0} is not the name of a file.</source>
   <extracomment>exchange/files.py; {0} is path</extracomment>
   <translation>{0} не является именем файла.</translation>
  </message>
  <message>
   <source>It is larger than {0} MB. Save the chains alone, or split them.</source>
   <extracomment>exchange/files.py; {0} is MOST_BYTES &gt;&gt; 20</extracomment>
   <translation>Файл больше {0} МБ. Сохраните только цепи или разделите их.</translation>
  </message>
  <message>
   <source>There are more than {0} {1}, which is the limit.</source>
   <extracomment>exchange/files.py; {0} is most; {1} is what</extracomment>
   <translation>Превышен предел {0}: {1+}.</translation>
  </message>
  <message>
   <source>Cannot write {0}: it is read-only, or not a file. Choose another name.</source>
   <extracomment>exchange/files.py; {0} is path</extracomment>
   <translation>Не удаётся записать {0}: он только для чтения или не является файлом. Выберите другое имя.</translation>
  </message>
  <message>
   <source>Cannot write {0}: {1}. Check the folder, and that no other program has the file open.</source>
   <extracomment>exchange/files.py; {0} is path; {1} is error.strerror</extracomment>
   <translation>Не удаётся записать {0}: {1}. Проверьте папку и не открыт ли файл в другой программе.</translation>
  </message>
  <message>
   <source>Open it in FreeCAD</source>
   <extracomment>exchange/formats.py</extracomment>
   <translation>Откройте его в FreeCAD</translation>
  </message>
  <message>
   <source>Save it as XLSX or CSV</source>
   <extracomment>exchange/formats.py</extracomment>
   <translation>Сохраните его как XLSX или CSV</translation>
  </message>
  <message>
   <source>It is an old XLS workbook, or has a password. Save it as XLSX or CSV, without one.</source>
   <extracomment>exchange/formats.py</extracomment>
   <translation>Это старая книга XLS или книга с паролем. Сохраните её как XLSX или CSV без пароля.</translation>
  </message>
  <message>
   <source>Files of this kind are not imported. {0}.</source>
   <extracomment>exchange/formats.py; {0} is advice</extracomment>
   <translation>Файлы этого вида не импортируются. {0+}.</translation>
  </message>
  <message>
   <source>The rows must be text, not {0}.</source>
   <extracomment>exchange/formats.py; {0} is type(text).__name__</extracomment>
   <translation>Строки должны быть текстом, а не {0}.</translation>
  </message>
  <message>
   <source>It is empty.</source>
   <extracomment>exchange/formats.py</extracomment>
   <translation>Данных нет.</translation>
  </message>
  <message>
   <source>links in one chain</source>
   <extracomment>exchange/formats.py</extracomment>
   <translation>звенья одной цепи</translation>
  </message>
  <message>
   <source>XML cannot hold this; save it as JSON. It could not be read back</source>
   <extracomment>exchange/formats.py</extracomment>
   <translation>XML не может это хранить; сохраните в JSON. Обратное чтение не удалось</translation>
  </message>
  <message>
   <source>Cannot tell the format of {0}. End its name in one of: {1}.</source>
   <extracomment>exchange/formats.py; {0} is file.name; {1} is ', '.join(WRITTEN)</extracomment>
   <translation>Не удаётся определить формат {0}. Имя должно оканчиваться на одно из: {1}.</translation>
  </message>
  <message>
   <source>The file would be larger than the {0} MB that are read. Split the chains.</source>
   <extracomment>exchange/formats.py; {0} is MOST_BYTES &gt;&gt; 20</extracomment>
   <translation>Файл превысил бы читаемые {0} МБ. Разделите цепи.</translation>
  </message>
  <message>
   <source>The closing function uses {0}, which is not a link. Export it again.</source>
   <extracomment>exchange/json_file.py; {0} is error</extracomment>
   <translation>Замыкающая функция использует {0}, но это не звено. Экспортируйте её заново.</translation>
  </message>
  <message>
   <source>levels of nesting</source>
   <extracomment>exchange/json_file.py</extracomment>
   <translation>уровни вложенности</translation>
  </message>
  <message>
   <source>line {0}: It is not valid JSON ({1}).</source>
   <extracomment>exchange/json_file.py; {0} is error.lineno; {1} is error.msg</extracomment>
   <translation>строка {0}: Некорректный JSON ({1}).</translation>
  </message>
  <message>
   <source>It is not a DimChain file: it must have "format": "{0}", "version" and "chains".</source>
   <extracomment>exchange/json_file.py; {0} is FORMAT</extracomment>
   <translation>Это не файл DimChain: в нём должны быть "format": "{0}", "version" и "chains".</translation>
  </message>
  <message>
   <source>Update DimChain</source>
   <extracomment>exchange/json_file.py</extracomment>
   <translation>Обновите DimChain</translation>
  </message>
  <message>
   <source>Correct it</source>
   <extracomment>exchange/json_file.py</extracomment>
   <translation>Исправьте её</translation>
  </message>
  <message>
   <source>The file has version {0}, and this DimChain reads version {1}. {2}.</source>
   <extracomment>exchange/json_file.py; {0} is version; {1} is VERSION; {2} is advice</extracomment>
   <translation>Версия файла {0}, а этот DimChain читает версию {1}. {2+}.</translation>
  </message>
  <message>
   <source>It has no chains.</source>
   <extracomment>exchange/json_file.py</extracomment>
   <translation>В нём нет цепей.</translation>
  </message>
  <message>
   <source>The field '{0}' is given twice in one object. Remove one.</source>
   <extracomment>exchange/json_file.py; {0} is name[:60]</extracomment>
   <translation>Поле «{0}» задано в одном объекте дважды. Удалите одно.</translation>
  </message>
  <message>
   <source>{0} is not a usable number.</source>
   <extracomment>exchange/json_file.py; {0} is text[:20]</extracomment>
   <translation>Число {0} непригодно.</translation>
  </message>
  <message>
   <source>the exact spelling of names</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>точное написание имён</translation>
  </message>
  <message>
   <source>ISO classes</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>поля допусков ISO</translation>
  </message>
  <message>
   <source>the marks on assumed tolerances</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>отметки общих допусков</translation>
  </message>
  <message>
   <source>all the limits and costs for allocation</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>все ограничения и стоимости для назначения допусков</translation>
  </message>
  <message>
   <source>which links share one dimension</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>сведения об общих размерах звеньев</translation>
  </message>
  <message>
   <source>the method of the verdict</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>метод оценки</translation>
  </message>
  <message>
   <source>the warning that the results are an estimate, or outside their theory</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>предупреждение о том, что результаты — оценка или вне области теории</translation>
  </message>
  <message>
   <source>the XML's other attributes</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>прочие атрибуты XML</translation>
  </message>
  <message>
   <source>closing function</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>замыкающая функция</translation>
  </message>
  <message>
   <source>ratios other than 1 and −1</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>передаточные отношения, кроме 1 и −1</translation>
  </message>
  <message>
   <source>units other than mm</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>единицы, кроме мм</translation>
  </message>
  <message>
   <source>constant term</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>постоянное слагаемое</translation>
  </message>
  <message>
   <source>marks on what varies in service</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>отметки звеньев, меняющихся в эксплуатации</translation>
  </message>
  <message>
   <source>link that is named and sized like a total</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation>звено, похожее именем и размером на итог</translation>
  </message>
  <message>
   <source>{0} does not keep {1}. JSON keeps everything.</source>
   <extracomment>exchange/losses.py; {0} is form; {1} is '; '.join(words)</extracomment>
   <translation>{0} не сохраняет: {1+}. JSON сохраняет всё.</translation>
  </message>
  <message>
   <source>{0} cannot hold the closing function ({1}) of {2}. Save it as JSON.</source>
   <extracomment>exchange/losses.py; {0} is form; {1} is chain.function.kind; {2} is chain.name</extracomment>
   <translation>{0} не может хранить замыкающую функцию ({1}) цепи {2}. Сохраните её в JSON.</translation>
  </message>
  <message>
   <source>{0} cannot hold the {1} of {2}. Save it as JSON.</source>
   <extracomment>exchange/losses.py; {0} is form; {1} is words; {2} is stack.chain.name</extracomment>
   <translation>{0} не может хранить ({1+}) для цепи {2}. Сохраните её в JSON.</translation>
  </message>
  <message>
   <source>line {0}: It is not valid XML ({1}).</source>
   <extracomment>exchange/markup.py; {0} is error.lineno; {1} is expat.ErrorString(error.code)</extracomment>
   <translation>строка {0}: Некорректный XML ({1}).</translation>
  </message>
  <message>
   <source>true or false</source>
   <extracomment>exchange/plain_data.py</extracomment>
   <translation>true или false</translation>
  </message>
  <message>
   <source>a whole number</source>
   <extracomment>exchange/plain_data.py</extracomment>
   <translation>целое число</translation>
  </message>
  <message>
   <source>an object</source>
   <extracomment>exchange/plain_data.py</extracomment>
   <translation>объект</translation>
  </message>
  <message>
   <source>a list</source>
   <extracomment>exchange/plain_data.py</extracomment>
   <translation>список</translation>
  </message>
  <message>
   <source>{0} must have {1} entries, not {2}.</source>
   <extracomment>exchange/plain_data.py; {0} is what; {1} is len(kinds); {2} is count</extracomment>
   <translation>{0+}: нужно элементов — {1}, а не {2}.</translation>
  </message>
  <message>
   <source>{0}, entry {1}</source>
   <extracomment>exchange/plain_data.py; {0} is what; {1} is number</extracomment>
   <translation>{0}, элемент {1}</translation>
  </message>
  <message>
   <source>{0} must be {1}, not {2}.</source>
   <extracomment>exchange/plain_data.py; {0} is what; {1} is _WORDS[kind]; {2} is repr(data)[:60]</extracomment>
   <translation>{0+}: ожидается {1+}, а не {2}.</translation>
  </message>
  <message>
   <source>The field '{0}' is unknown; the fields are {1}. Correct it, or update DimChain if a newer one wrote the file.</source>
   <extracomment>exchange/plain_data.py; {0} is unknown[0][:60]; {1} is listing(known, 30)</extracomment>
   <translation>Поле «{0}» неизвестно; допустимы {1}. Исправьте его или обновите DimChain, если файл записан более новой версией.</translation>
  </message>
  <message>
   <source>The field '{0}' is missing.</source>
   <extracomment>exchange/plain_data.py; {0} is name</extracomment>
   <translation>Нет поля «{0}».</translation>
  </message>
  <message>
   <source>The function's 'kind'</source>
   <extracomment>exchange/plain_data.py</extracomment>
   <translation>Поле 'kind' функции</translation>
  </message>
  <message>
   <source>The function's 'data'</source>
   <extracomment>exchange/plain_data.py</extracomment>
   <translation>Поле 'data' функции</translation>
  </message>
  <message>
   <source>{0} has no tolerance. Give both deviations, a ± value or a class; 0 is exact.</source>
   <extracomment>exchange/rows.py; {0} is name</extracomment>
   <translation>У {0} нет допуска. Задайте оба отклонения, значение ± или поле допуска; 0 — точный размер.</translation>
  </message>
  <message>
   <source>Unequal deviations of a negative size can be read both ways. Give the size without its sign, and −1 in a column 'ratio'.</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>Неравные отклонения отрицательного размера читаются двояко. Задайте размер без знака и −1 в столбце 'ratio'.</translation>
  </message>
  <message>
   <source>The sheet does not hold the whole chain ({0}). Exchange it as JSON.</source>
   <extracomment>exchange/rows.py; {0} is lacking</extracomment>
   <translation>Лист содержит не всю цепь ({0+}). Передавайте её в JSON.</translation>
  </message>
  <message>
   <source>The closing link has no tolerance. Give its deviations, or a minimum or maximum.</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>У замыкающего звена нет допуска. Задайте его отклонения, минимум или максимум.</translation>
  </message>
  <message>
   <source>column '{0}'</source>
   <extracomment>exchange/rows.py; {0} is self._title(role)</extracomment>
   <translation>столбец «{0}»</translation>
  </message>
  <message>
   <source>the value, or let the spreadsheet calculate it and save the file again</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>значение или дайте таблице вычислить его и сохраните файл заново</translation>
  </message>
  <message>
   <source>Cannot read '{0}' in the column '{1}'. Write {2}.</source>
   <extracomment>exchange/rows.py; {0} is text; {1} is self._title(role); {2} is wanted</extracomment>
   <translation>Не удаётся прочитать «{0}» в столбце «{1}». Напишите {2+}.</translation>
  </message>
  <message>
   <source>a number{0}</source>
   <extracomment>exchange/rows.py; {0} is ', +, − or a word such as decreasing' * </extracomment>
   <translation>число{0+}</translation>
  </message>
  <message>
   <source>, +, − or a word such as decreasing</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>, +, − или слово, например «уменьшающее»</translation>
  </message>
  <message>
   <source>+, −, increasing, decreasing or closing</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>+, −, «увеличивающее», «уменьшающее» или «замыкающее»</translation>
  </message>
  <message>
   <source>The link has no direction. Write 1 or + if it is increasing, and −1 or − if not.</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>У звена нет направления. Напишите 1 или + для увеличивающего звена и −1 или − для уменьшающего.</translation>
  </message>
  <message>
   <source>The ratio is negative, but the direction is increasing. Correct one of them.</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>Передаточное отношение отрицательно, а звено увеличивающее. Исправьте одно из двух.</translation>
  </message>
  <message>
   <source>mm, µm, cm, m, in or deg</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>mm, µm, cm, m, in или deg</translation>
  </message>
  <message>
   <source>The row's unit is not that of the column '{0}'. Correct one.</source>
   <extracomment>exchange/rows.py; {0} is self._title(role)</extracomment>
   <translation>Единица строки отличается от единицы столбца «{0}». Исправьте одну из них.</translation>
  </message>
  <message>
   <source>'{0}' is in another unit than the size. Give both their units.</source>
   <extracomment>exchange/rows.py; {0} is self._title(role)</extracomment>
   <translation>«{0}» задано в других единицах, чем размер. Укажите единицы у обоих.</translation>
  </message>
  <message>
   <source>a number, with its unit if it is not mm</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>число, с единицей, если это не мм</translation>
  </message>
  <message>
   <source>a size as on a drawing</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>размер как на чертеже</translation>
  </message>
  <message>
   <source>'{0}' has an ISO class, so it must be in mm.</source>
   <extracomment>exchange/rows.py; {0} is text</extracomment>
   <translation>В «{0}» есть поле допуска ISO, поэтому размер должен быть в мм.</translation>
  </message>
  <message>
   <source>'{0}' is in two units. Give each number its own.</source>
   <extracomment>exchange/rows.py; {0} is text</extracomment>
   <translation>В «{0}» две единицы. Укажите единицу у каждого числа.</translation>
  </message>
  <message>
   <source>Write '{0}' in mm or inches, or as separate numbers.</source>
   <extracomment>exchange/rows.py; {0} is text</extracomment>
   <translation>Запишите «{0}» в мм или дюймах либо отдельными числами.</translation>
  </message>
  <message>
   <source>The nominal size is missing.</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>Не задан номинальный размер.</translation>
  </message>
  <message>
   <source>a number</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>число</translation>
  </message>
  <message>
   <source>'{0}' has another nominal than {1}.</source>
   <extracomment>exchange/rows.py; {0} is self.text(role); {1} is format_number(nominal)</extracomment>
   <translation>Номинал «{0}» отличается от {1}.</translation>
  </message>
  <message>
   <source>a class with its letter, such as h11</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>поле допуска с буквой, например h11</translation>
  </message>
  <message>
   <source>a value without a sign, or both deviations</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>значение без знака или оба отклонения</translation>
  </message>
  <message>
   <source>The columns '{0}' and '{1}' give different tolerances. Correct or clear one.</source>
   <extracomment>exchange/rows.py; {0} is self._title(first); {1} is self._title(role)</extracomment>
   <translation>Столбцы «{0}» и «{1}» задают разные допуски. Исправьте или очистите один.</translation>
  </message>
  <message>
   <source>{0} deviation</source>
   <extracomment>exchange/rows.py; {0} is missing</extracomment>
   <translation>отклонение ({0})</translation>
  </message>
  <message>
   <source>The {0} is missing. Write it{1}.</source>
   <extracomment>exchange/rows.py; {0} is what; {1} is ', also if it is 0' * (first == 'upper')</extracomment>
   <translation>Не задано: {0+}. Укажите его{1+}.</translation>
  </message>
  <message>
   <source>, also if it is 0</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation>, даже если оно равно 0</translation>
  </message>
  <message>
   <source>{0} and {1} look like limits, not deviations. Head their columns 'max' and 'min', or 'upper deviation' and 'lower deviation'.</source>
   <extracomment>exchange/rows.py; {0} is format_number(upper); {1} is format_number(lower)</extracomment>
   <translation>{0} и {1} похожи на предельные размеры, а не на отклонения. Назовите столбцы 'max' и 'min' или 'upper deviation' и 'lower deviation'.</translation>
  </message>
  <message>
   <source>The lower deviation {0} has no sign, and the upper is {1}. Write its sign, or head the column 'minus' if all its values lie below the nominal.</source>
   <extracomment>exchange/rows.py; {0} is format_number(lower); {1} is format_number(upper)</extracomment>
   <translation>У нижнего отклонения {0} нет знака, а верхнее равно {1}. Укажите знак или назовите столбец 'minus', если все его значения ниже номинала.</translation>
  </message>
  <message>
   <source>The maximum {0} is below the minimum. Swap them.</source>
   <extracomment>exchange/rows.py; {0} is format_number(high)</extracomment>
   <translation>Максимум {0} меньше минимума. Поменяйте их местами.</translation>
  </message>
  <message>
   <source>The limits are far from the size {0}. If they are deviations, head their columns 'upper' and 'lower'.</source>
   <extracomment>exchange/rows.py; {0} is format_number(nominal)</extracomment>
   <translation>Пределы далеки от размера {0}. Если это отклонения, назовите столбцы 'upper' и 'lower'.</translation>
  </message>
  <message>
   <source>The tolerance '{0}' may be ± that much, or the whole field. Head the column '±', or write the cell as ±0.05 or 0/-0.1.</source>
   <extracomment>exchange/rows.py; {0} is self.text('tolerance')</extracomment>
   <translation>Допуск «{0}» может означать ± или всё поле. Назовите столбец '±' или запишите ячейку как ±0.05 или 0/-0.1.</translation>
  </message>
  <message>
   <source>The tolerance '{0}' does not fit the deviations. Correct one.</source>
   <extracomment>exchange/rows.py; {0} is self.text('tolerance')</extracomment>
   <translation>Допуск «{0}» не соответствует отклонениям. Исправьте одно из двух.</translation>
  </message>
  <message>
   <source>{0} is not a chain.</source>
   <extracomment>exchange/stack.py; {0} is self.chain</extracomment>
   <translation>{0} не является цепью.</translation>
  </message>
  <message>
   <source>There is no chain to write.</source>
   <extracomment>exchange/stack.py</extracomment>
   <translation>Нет цепи для записи.</translation>
  </message>
  <message>
   <source>{0} is broken: {1}</source>
   <extracomment>exchange/stack.py; {0} is entry.name; {1} is entry.problem</extracomment>
   <translation>Цепь {0} нарушена: {1+}</translation>
  </message>
  <message>
   <source>No header was found. One row must name the columns, such as: name, nominal, upper, lower, ratio.</source>
   <extracomment>exchange/table.py</extracomment>
   <translation>Заголовок не найден. Одна строка должна называть столбцы, например: имя, номинал, верхнее отклонение, нижнее отклонение, передаточное отношение.</translation>
  </message>
  <message>
   <source>Row {0} was taken for a total, and not read.</source>
   <extracomment>exchange/table.py; {0} is number</extracomment>
   <translation>Строка {0} принята за итог и не прочитана.</translation>
  </message>
  <message>
   <source>The title speaks of inches, but the size has no unit. Head its column 'nominal (in)'.</source>
   <extracomment>exchange/table.py</extracomment>
   <translation>В названии упомянуты дюймы, а у размера нет единицы. Назовите столбец 'nominal (in)'.</translation>
  </message>
  <message>
   <source>There are no links below the header.</source>
   <extracomment>exchange/table.py</extracomment>
   <translation>Под заголовком нет звеньев.</translation>
  </message>
  <message>
   <source>These columns were not read: {0}.</source>
   <extracomment>exchange/table.py; {0} is listing(header.unknown.values())</extracomment>
   <translation>Не прочитаны столбцы: {0}.</translation>
  </message>
  <message>
   <source>row {0}: It has more cells than the header has names. Name every column; in a file separated by commas, put numbers with decimal commas in quotes.</source>
   <extracomment>exchange/table.py; {0} is number</extracomment>
   <translation>строка {0}: Ячеек больше, чем имён в заголовке. Назовите все столбцы; в файле с разделителем-запятой берите числа с десятичной запятой в кавычки.</translation>
  </message>
  <message>
   <source>These rows were taken for totals or remarks, and not read: {0}.</source>
   <extracomment>exchange/table.py; {0} is listing(skipped)</extracomment>
   <translation>Эти строки приняты за итоги или примечания и не прочитаны: {0}.</translation>
  </message>
  <message>
   <source>No column gives the links' directions, and these are unknown: {0}. Head the column of directions 'ratio' or 'direction'.</source>
   <extracomment>exchange/table.py; {0} is listing(header.unknown.values())</extracomment>
   <translation>Нет столбца направлений звеньев, а эти неизвестны: {0}. Назовите столбец направлений 'ratio' или 'direction'.</translation>
  </message>
  <message>
   <source>The table has no column of directions: negative sizes are decreasing, and all others increasing.</source>
   <extracomment>exchange/table.py</extracomment>
   <translation>В таблице нет столбца направлений: отрицательные размеры приняты уменьшающими, остальные — увеличивающими.</translation>
  </message>
  <message>
   <source>'{0}' may be a link or a total. Rename it, or remove the row.</source>
   <extracomment>exchange/table.py; {0} is name</extracomment>
   <translation>«{0}» может быть звеном или итогом. Переименуйте или удалите строку.</translation>
  </message>
  <message>
   <source>'{0}' may be a link or a total. Remove the row, or add a column of directions.</source>
   <extracomment>exchange/table.py; {0} is name</extracomment>
   <translation>«{0}» может быть звеном или итогом. Удалите строку или добавьте столбец направлений.</translation>
  </message>
  <message>
   <source>Row {0} is the closing link already. Tell chains apart in a column 'chain'.</source>
   <extracomment>exchange/table.py; {0} is draft.closing_row</extracomment>
   <translation>Замыкающее звено уже задано в строке {0}. Различайте цепи столбцом 'chain'.</translation>
  </message>
  <message>
   <source>The {0} belongs in the row of the closing link, whose ratio is 'closing'.</source>
   <extracomment>exchange/table.py; {0} is role</extracomment>
   <translation>{0} указывается в строке замыкающего звена, где передаточное отношение — 'closing'.</translation>
  </message>
  <message>
   <source>The link has no name. Give it one, or remove the row.</source>
   <extracomment>exchange/table.py</extracomment>
   <translation>У звена нет имени. Задайте его или удалите строку.</translation>
  </message>
  <message>
   <source>Row {0} has the name {1} too. Give each link its own name.</source>
   <extracomment>exchange/table.py; {0} is draft.rows[name]; {1} is name</extracomment>
   <translation>В строке {0} тоже имя {1}. Дайте каждому звену своё имя.</translation>
  </message>
  <message>
   <source>{0}, row {1}</source>
   <extracomment>exchange/table.py; {0} is origin; {1} is number</extracomment>
   <translation>{0}, строка {1}</translation>
  </message>
  <message>
   <source>The closing link has no links.</source>
   <extracomment>exchange/table.py</extracomment>
   <translation>У замыкающего звена нет составляющих звеньев.</translation>
  </message>
  <message>
   <source>row {0}: The chain is in {1} and {2} in {3}. Give its ratio, in {4}/{5}.</source>
   <extracomment>exchange/table.py; {0} is draft.rows[link.name]; {1} is chain.unit; {2} is link.name; {3} is link.unit; {4} is chain.unit; {5} is link.unit</extracomment>
   <translation>строка {0}: Цепь измеряется в {1}, а {2} — в {3}. Задайте передаточное отношение в {4}/{5}.</translation>
  </message>
  <message>
   <source>The deviations of {0} exceed the size. If they are in µm, say so in the header: upper (µm).</source>
   <extracomment>exchange/table.py; {0} is listing(wide)</extracomment>
   <translation>Отклонения {0} больше размера. Если они в мкм, укажите это в заголовке: upper (µm).</translation>
  </message>
  <message>
   <source>A table tells chains apart by name. Give each chain its own name, or save them as JSON.</source>
   <extracomment>exchange/table_rows.py</extracomment>
   <translation>Таблица различает цепи по именам. Дайте каждой цепи своё имя или сохраните их в JSON.</translation>
  </message>
  <message>
   <source>{0} cannot hold this; save it as JSON. It could not be read back</source>
   <extracomment>exchange/table_rows.py; {0} is form</extracomment>
   <translation>{0} не может это хранить; сохраните в JSON. Обратное чтение не удалось</translation>
  </message>
  <message>
   <source>XLSX files</source>
   <extracomment>exchange/xlsx_in.py</extracomment>
   <translation>Файлы XLSX</translation>
  </message>
  <message>
   <source>use CSV, or copy and paste the rows</source>
   <extracomment>exchange/xlsx_in.py</extracomment>
   <translation>используйте CSV либо скопируйте и вставьте строки</translation>
  </message>
  <message>
   <source>It is not a readable XLSX workbook ({0}). Save it again as XLSX.</source>
   <extracomment>exchange/xlsx_in.py; {0} is str(error)[:80]</extracomment>
   <translation>Книга XLSX не читается ({0}). Сохраните её заново как XLSX.</translation>
  </message>
  <message>
   <source>sheet {0}</source>
   <extracomment>exchange/xlsx_in.py; {0} is title</extracomment>
   <translation>лист {0}</translation>
  </message>
  <message>
   <source>{0}, sheet {1}</source>
   <extracomment>exchange/xlsx_in.py; {0} is origin; {1} is title</extracomment>
   <translation>{0}, лист {1}</translation>
  </message>
  <message>
   <source>These sheets are hidden or have no table of links, and were not read: {0}.</source>
   <extracomment>exchange/xlsx_in.py; {0} is listing(skipped)</extracomment>
   <translation>Эти листы скрыты или не содержат таблицы звеньев и не прочитаны: {0}.</translation>
  </message>
  <message>
   <source>parts in the workbook</source>
   <extracomment>exchange/xlsx_in.py</extracomment>
   <translation>части книги</translation>
  </message>
  <message>
   <source>It unpacks to more than {0} MB. Save the chains' sheets alone.</source>
   <extracomment>exchange/xlsx_in.py; {0} is MOST_UNPACKED &gt;&gt; 20</extracomment>
   <translation>После распаковки файл больше {0} МБ. Сохраните только листы с цепями.</translation>
  </message>
  <message>
   <source>unusual compression</source>
   <extracomment>exchange/xlsx_in.py</extracomment>
   <translation>необычное сжатие</translation>
  </message>
  <message>
   <source>cells, with the empty ones</source>
   <extracomment>exchange/xlsx_in.py</extracomment>
   <translation>ячейки, включая пустые</translation>
  </message>
  <message>
   <source>too large</source>
   <extracomment>exchange/xlsx_in.py</extracomment>
   <translation>слишком велик</translation>
  </message>
  <message>
   <source>Upper deviation</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>Upper deviation</translation>
  </message>
  <message>
   <source>Lower deviation</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>Lower deviation</translation>
  </message>
  <message>
   <source>Worst-case share</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>Worst-case share</translation>
  </message>
  <message>
   <source>Variance share</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>Variance share</translation>
  </message>
  <message>
   <source>Not in this sheet</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>Not in this sheet</translation>
  </message>
  <message>
   <source>In service</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>In service</translation>
  </message>
  <message>
   <source>Each sheet is one chain. Change the blue cells, and the black ones follow.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>Each sheet is one chain. Change the blue cells, and the black ones follow.</translation>
  </message>
  <message>
   <source>A is a link's nominal, ξ its ratio, T its tolerance and c the middle of its deviations.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>A is a link's nominal, ξ its ratio, T its tolerance and c the middle of its deviations.</translation>
  </message>
  <message>
   <source>λ is a link's sigma over half its tolerance. Shift is its mean less the middle of its field.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>λ is a link's sigma over half its tolerance. Shift is its mean less the middle of its field.</translation>
  </message>
  <message>
   <source>λ and Shift come from the distribution, and the deviations from the class, as exported: they do not follow.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>λ and Shift come from the distribution, and the deviations from the class, as exported: they do not follow.</translation>
  </message>
  <message>
   <source>The column 'DimChain' holds the results as exported, to check the formulas against.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>The column 'DimChain' holds the results as exported, to check the formulas against.</translation>
  </message>
  <message>
   <source>The reject rate's formula takes the closing link as normal. DimChain's own figure uses the links' laws.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>The reject rate's formula takes the closing link as normal. DimChain's own figure uses the links' laws.</translation>
  </message>
  <message>
   <source>The sheet of {0} cannot be read back: its table lacks the {1}.</source>
   <extracomment>exchange/xlsx_out.py; {0} is stack.chain.name; {1} is lacking</extracomment>
   <translation>Лист {0} нельзя прочитать обратно: в его таблице нет данных ({1+}).</translation>
  </message>
  <message>
   <source>{0} is not a plain sum, so its live formulas are a linear estimate.</source>
   <extracomment>exchange/xlsx_out.py; {0} is stack.chain.name</extracomment>
   <translation>{0} — не простая сумма, поэтому формулы листа дают линейную оценку.</translation>
  </message>
  <message>
   <source>, by the linear estimate</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>, by the linear estimate</translation>
  </message>
  <message>
   <source>Closing nominal</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>Closing nominal</translation>
  </message>
  <message>
   <source>Middle of the field</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>Middle of the field</translation>
  </message>
  <message>
   <source>Worst case</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>Макс.-мин.</translation>
  </message>
  <message>
   <source>Closing tolerance</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>Closing tolerance</translation>
  </message>
  <message>
   <source>Reject rate, if normal</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>Reject rate, if normal</translation>
  </message>
  <message>
   <source>Caution: {0}.</source>
   <extracomment>exchange/xlsx_out.py; {0} is stack.doubt</extracomment>
   <translation>Caution: {0}.</translation>
  </message>
  <message>
   <source>In DimChain a statistical verdict must also hold at both ends of the temperature range.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>In DimChain a statistical verdict must also hold at both ends of the temperature range.</translation>
  </message>
  <message>
   <source>The closing link is not a plain sum: the formulas are its linear estimate at the exported ratios.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>The closing link is not a plain sum: the formulas are its linear estimate at the exported ratios.</translation>
  </message>
  <message>
   <source>The variance shares leave out the correlations, which Sigma includes.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation>The variance shares leave out the correlations, which Sigma includes.</translation>
  </message>
  <message>
   <source>Chain: {0}</source>
   <extracomment>exchange/xlsx_out.py; {0} is chain.name</extracomment>
   <translation>Chain: {0}</translation>
  </message>
  <message>
   <source>Cannot read {0}="{1}". Write a number, in mm.</source>
   <extracomment>exchange/xml_file.py; {0} is name; {1} is self.text(name)[:60]</extracomment>
   <translation>Не удаётся прочитать {0}="{1}". Напишите число, в мм.</translation>
  </message>
  <message>
   <source>'dimension' must be 0 (closing), 1 (increasing), or -1 or 2 (decreasing).</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation>'dimension' должно быть 0 (замыкающее), 1 (увеличивающее), -1 или 2 (уменьшающее).</translation>
  </message>
  <message>
   <source>The attribute 'value' is missing.</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation>Нет атрибута 'value'.</translation>
  </message>
  <message>
   <source>It has both a 'hole' and an 'arbor' class. Clear one.</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation>Поле допуска задано и в 'hole', и в 'arbor'. Очистите одно.</translation>
  </message>
  <message>
   <source>'es' and 'ei' are not those of {0}, which are {1} and {2}. Correct them, or clear the class.</source>
   <extracomment>exchange/xml_file.py; {0} is fit; {1} is own[0]; {2} is own[1]</extracomment>
   <translation>'es' и 'ei' не соответствуют {0}, где они равны {1} и {2}. Исправьте их или уберите поле допуска.</translation>
  </message>
  <message>
   <source>The link needs 'es' and 'ei', or a class in 'hole' or 'arbor'.</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation>Звену нужны 'es' и 'ei' либо поле допуска в 'hole' или 'arbor'.</translation>
  </message>
  <message>
   <source>'gauss' must be 0 (normal), 1 (triangular), 2 (uniform), or the name of a law.</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation>'gauss' должно быть 0 (нормальный), 1 (Симпсона), 2 (равномерный) или именем закона.</translation>
  </message>
  <message>
   <source>attributes in one element</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation>атрибуты одного элемента</translation>
  </message>
  <message>
   <source>line {0}: An attribute is given twice, in other letter case. Remove one.</source>
   <extracomment>exchange/xml_file.py; {0} is line</extracomment>
   <translation>строка {0}: Атрибут задан дважды в разном регистре. Удалите один.</translation>
  </message>
  <message>
   <source>line {0}: The attribute 'number' is missing. Say which chain the link is in.</source>
   <extracomment>exchange/xml_file.py; {0} is lost.line</extracomment>
   <translation>строка {0}: Нет атрибута 'number'. Укажите, в какую цепь входит звено.</translation>
  </message>
  <message>
   <source>Chain {0}</source>
   <extracomment>exchange/xml_file.py; {0} is number</extracomment>
   <translation>Chain {0}</translation>
  </message>
  <message>
   <source>line {0}</source>
   <extracomment>exchange/xml_file.py; {0} is element.line</extracomment>
   <translation>строка {0}</translation>
  </message>
  <message>
   <source>Chain {0} has two links named {1}. Give each its own name.</source>
   <extracomment>exchange/xml_file.py; {0} is number; {1} is link.name</extracomment>
   <translation>В цепи {0} два звена с именем {1}. Дайте каждому своё имя.</translation>
  </message>
  <message>
   <source>{0}, line {1}</source>
   <extracomment>exchange/xml_file.py; {0} is origin; {1} is element.line</extracomment>
   <translation>{0}, строка {1}</translation>
  </message>
  <message>
   <source>Chain {0} has a second closing link. Give each chain its own 'number'.</source>
   <extracomment>exchange/xml_file.py; {0} is number</extracomment>
   <translation>В цепи {0} второе замыкающее звено. Задайте каждой цепи свой 'number'.</translation>
  </message>
  <message>
   <source>Its links differ in 'risk'. Give the closing link the one that counts.</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation>У звеньев разный 'risk'. Задайте нужный замыкающему звену.</translation>
  </message>
  <message>
   <source>The closing link's risk, t = {0}, is used; its links give others.</source>
   <extracomment>exchange/xml_file.py; {0} is closing_risk</extracomment>
   <translation>Взят риск замыкающего звена, t = {0}; у составляющих звеньев он другой.</translation>
  </message>
  <message>
   <source>'gauss' was read as 0 normal, 1 triangular and 2 uniform.</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation>'gauss' прочитано так: 0 — нормальный, 1 — Симпсона, 2 — равномерный.</translation>
  </message>
  <message>
   <source>The closing link's value is {0}, but its links add up to {1}.</source>
   <extracomment>exchange/xml_file.py; {0} is required; {1} is chain.nominal</extracomment>
   <translation>Замыкающее звено равно {0}, а сумма составляющих — {1}.</translation>
  </message>
  <message>
   <source>'{0}' cannot be the name of an XML attribute.</source>
   <extracomment>exchange/xml_file.py; {0} is name</extracomment>
   <translation>«{0}» не может быть именем атрибута XML.</translation>
  </message>
  <message>
   <source>The diaphragm's ratio</source>
   <extracomment>models/diaphragm/output.py</extracomment>
   <translation>Передаточное отношение мембраны</translation>
  </message>
  <message>
   <source>The modulus, which the travel needs,</source>
   <extracomment>models/diaphragm/output.py</extracomment>
   <translation>Модуль упругости (нужен для хода)</translation>
  </message>
  <message>
   <source>The tolerances allow sizes that make no diaphragm.</source>
   <extracomment>models/diaphragm/output.py</extracomment>
   <translation>Допуски разрешают размеры, при которых мембраны нет.</translation>
  </message>
  <message>
   <source>The modulus</source>
   <extracomment>models/diaphragm/output.py</extracomment>
   <translation>Модуль упругости</translation>
  </message>
  <message>
   <source>The stack</source>
   <extracomment>models/diaphragm/output.py</extracomment>
   <translation>Цепь</translation>
  </message>
  <message>
   <source>Only the travel can be added to a stack of lengths, not the {0}.</source>
   <extracomment>models/diaphragm/output.py; {0} is quantity</extracomment>
   <translation>К линейной цепи можно добавить только ход, а не {0}.</translation>
  </message>
  <message>
   <source>The links</source>
   <extracomment>models/diaphragm/output.py</extracomment>
   <translation>Звенья</translation>
  </message>
  <message>
   <source>The link {0} is both {1} and {2}. Give it one size, or two names.</source>
   <extracomment>models/diaphragm/output.py; {0} is link.name; {1} is first; {2} is link</extracomment>
   <translation>Звено {0} равно и {1}, и {2}. Задайте один размер или два имени.</translation>
  </message>
  <message>
   <source>The link {0} has two distributions. Give it one, or use two names.</source>
   <extracomment>models/diaphragm/output.py; {0} is link.name</extracomment>
   <translation>У звена {0} два закона распределения. Задайте один закон или два имени.</translation>
  </message>
  <message>
   <source>The pressure</source>
   <extracomment>models/diaphragm/pressure.py</extracomment>
   <translation>Давление</translation>
  </message>
  <message>
   <source>{0} must be one value here, not the range '{1}'.</source>
   <extracomment>models/diaphragm/pressure.py; {0} is what; {1} is pressure</extracomment>
   <translation>{0+}: здесь нужно одно значение, а не диапазон «{1}».</translation>
  </message>
  <message>
   <source>{0} '{1}' cannot be read. Type it such as 0.5 MPa, 5 bar or 5..80 kgf/cm².</source>
   <extracomment>models/diaphragm/pressure.py; {0} is what; {1} is text</extracomment>
   <translation>{0+} «{1}» не читается. Введите, например, 0.5 MPa, 5 bar или 5..80 kgf/cm².</translation>
  </message>
  <message>
   <source>The range '{0}' ends below its start. Type the lower pressure first.</source>
   <extracomment>models/diaphragm/pressure.py; {0} is text</extracomment>
   <translation>Конец диапазона «{0}» меньше начала. Сначала введите меньшее давление.</translation>
  </message>
  <message>
   <source>{0} {1} could be thousands or a decimal. Leave out the comma, or use a point.</source>
   <extracomment>models/diaphragm/pressure.py; {0} is what; {1} is number</extracomment>
   <translation>{0+} {1}: запятая может отделять тысячи или дробную часть. Уберите её или поставьте точку.</translation>
  </message>
  <message>
   <source>Unknown unit {0}. Use one of: {1}.</source>
   <extracomment>models/diaphragm/pressure.py; {0} is unit; {1} is ', '.join(UNITS)</extracomment>
   <translation>Неизвестная единица {0}. Возможны: {1}.</translation>
  </message>
  <message>
   <source>Without the modulus, the deflection is not checked against the theory's limit of h/2.</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Без модуля упругости прогиб не сверяется с границей теории h/2.</translation>
  </message>
  <message>
   <source>With a free centre the stress is {0} MPa, over the allowable {1} MPa. Hold the centre, or stop its travel.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is self.free_stress; {1} is self.allowable_stress</extracomment>
   <translation>При свободном центре напряжение {0} МПа выше допускаемого {1} МПа. Закрепите центр или ограничьте его ход.</translation>
  </message>
  <message>
   <source>The thickness is {0} of the ring's width. Thin-plate theory holds up to 1/3.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is slenderness</extracomment>
   <translation>Толщина составляет {0} ширины кольца. Теория тонких пластин верна до 1/3.</translation>
  </message>
  <message>
   <source>With a held centre the ring bulges</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>При закреплённом центре прогиб кольца</translation>
  </message>
  <message>
   <source>A free centre travels</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Ход свободного центра</translation>
  </message>
  <message>
   <source>{0} {1} mm, over half the thickness. The linear theory does not hold there.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is what; {1} is abs(deflection)</extracomment>
   <translation>{0+} {1} мм, больше половины толщины. Линейная теория здесь неверна.</translation>
  </message>
  <message>
   <source>The shear modulus</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Модуль сдвига</translation>
  </message>
  <message>
   <source>Give either Poisson's ratio, or the modulus and the shear modulus.</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Задайте либо коэффициент Пуассона, либо модуль упругости и модуль сдвига.</translation>
  </message>
  <message>
   <source>Poisson's ratio</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Коэффициент Пуассона</translation>
  </message>
  <message>
   <source>Check the modulus and the shear modulus.</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Проверьте модуль упругости и модуль сдвига.</translation>
  </message>
  <message>
   <source>Poisson's ratio must be above −1 and at most 0.5, not {0}.{1}</source>
   <extracomment>models/diaphragm/sizing.py; {0} is ratio; {1} is source</extracomment>
   <translation>Коэффициент Пуассона должен быть больше −1 и не больше 0.5, а не {0}.{1+}</translation>
  </message>
  <message>
   <source>The radius</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Радиус</translation>
  </message>
  <message>
   <source>The centre's radius</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Радиус центра</translation>
  </message>
  <message>
   <source>The thickness</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Толщина</translation>
  </message>
  <message>
   <source>{0} is too small to work with: {1} mm.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is what; {1} is size</extracomment>
   <translation>{0+}: значение слишком мало для расчёта: {1} мм.</translation>
  </message>
  <message>
   <source>The centre's radius {0} must be smaller than the radius {1}.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is centre_radius; {1} is radius</extracomment>
   <translation>Радиус центра {0} должен быть меньше радиуса {1}.</translation>
  </message>
  <message>
   <source>The yield stress</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Предел текучести</translation>
  </message>
  <message>
   <source>The radius ratio</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Отношение радиусов</translation>
  </message>
  <message>
   <source>The radius ratio must lie between 0 and 1, not {0}.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is x</extracomment>
   <translation>Отношение радиусов должно быть между 0 и 1, а не {0}.</translation>
  </message>
  <message>
   <source>Give exactly one of the radius, the thickness and the force.</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Задайте ровно одно: радиус, толщину или усилие.</translation>
  </message>
  <message>
   <source>The force</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Усилие</translation>
  </message>
  <message>
   <source>The safety factor</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation>Коэффициент запаса</translation>
  </message>
  <message>
   <source>The safety factor must be 1 or more, not {0}.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is factor</extracomment>
   <translation>Коэффициент запаса должен быть не меньше 1, а не {0}.</translation>
  </message>
  <message>
   <source>The plies</source>
   <extracomment>models/laminates.py</extracomment>
   <translation>Слои</translation>
  </message>
  <message>
   <source>The binder's formulas</source>
   <extracomment>models/laminates.py</extracomment>
   <translation>Формулы связующего</translation>
  </message>
  <message>
   <source>{0} plies have {1} binder layers, not {2}.</source>
   <extracomment>models/laminates.py; {0} is len(plies); {1} is len(plies) - 1; {2} is len(texts)</extracomment>
   <translation>При числе слоёв {0} слоёв связующего {1}, а не {2}.</translation>
  </message>
  <message>
   <source>The process</source>
   <extracomment>models/laminates.py</extracomment>
   <translation>Процесс</translation>
  </message>
  <message>
   <source>The binder '{0}' is {1} thick at the nominals. Check the formula.</source>
   <extracomment>models/laminates.py; {0} is text; {1} is thickness</extracomment>
   <translation>Толщина связующего «{0}» при номиналах равна {1}. Проверьте формулу.</translation>
  </message>
  <message>
   <source>Laminate (illustrative binder)</source>
   <extracomment>models/laminates.py</extracomment>
   <translation>Laminate (illustrative binder)</translation>
  </message>
  <message>
   <source>such as 8 × 0.25 ±0.02; 4 × 0.125 ±0.01</source>
   <extracomment>models/laminates.py</extracomment>
   <translation>например 8 × 0.25 ±0.02; 4 × 0.125 ±0.01</translation>
  </message>
  <message>
   <source>Give the plies as text, {0}.</source>
   <extracomment>models/laminates.py; {0} is example</extracomment>
   <translation>Задайте слои текстом, {0+}.</translation>
  </message>
  <message>
   <source>'{0}' is not a thickness above zero with its tolerance, {1}.</source>
   <extracomment>models/laminates.py; {0} is group.strip(); {1} is example</extracomment>
   <translation>«{0}» не является положительной толщиной с допуском, {1+}.</translation>
  </message>
  <message>
   <source>A laminate has from 1 to {0} plies. Check '{1}'.</source>
   <extracomment>models/laminates.py; {0} is MOST_PLIES; {1} is group.strip()</extracomment>
   <translation>В пакете может быть от 1 до {0} слоёв. Проверьте «{1}».</translation>
  </message>
  <message>
   <source>Give one ply as a link, not {0}.</source>
   <extracomment>models/laminates.py; {0} is ply</extracomment>
   <translation>Задайте один слой звеном, а не {0}.</translation>
  </message>
  <message>
   <source>The number of plies</source>
   <extracomment>models/laminates.py</extracomment>
   <translation>Число слоёв</translation>
  </message>
  <message>
   <source>dead point of {0} with the driver at {1}</source>
   <extracomment>models/planar/cycle.py; {0} is ', '.join(self.points); {1} is round(self.position, 3) + 0.0</extracomment>
   <translation>мёртвое положение {0} при ведущем звене в {1}</translation>
  </message>
  <message>
   <source>and the</source>
   <extracomment>models/planar/cycle.py</extracomment>
   <translation>and the</translation>
  </message>
  <message>
   <source>The driver cannot reach {0}: it stops at the {1}. Keep it between {2} and {3}.</source>
   <extracomment>models/planar/cycle.py; {0} is positions[beyond][0]; {1} is reason; {2} is low; {3} is high</extracomment>
   <translation>Ведущее звено не достигает {0}: его останавливает {1+}. Держите его между {2} и {3}.</translation>
  </message>
  <message>
   <source>The driver cannot reach {0}. Keep it between {1} and {2}.</source>
   <extracomment>models/planar/cycle.py; {0} is positions[beyond][0]; {1} is low; {2} is high</extracomment>
   <translation>Ведущее звено не достигает {0}. Держите его между {1} и {2}.</translation>
  </message>
  <message>
   <source>The mechanism's motion is too abrupt to follow. Check for very short bars.</source>
   <extracomment>models/planar/cycle.py</extracomment>
   <translation>Движение механизма слишком резкое для расчёта. Проверьте, нет ли очень коротких стержней.</translation>
  </message>
  <message>
   <source>The start pose is a dead point of {0}, so it names no assembly branch. Start from another pose, and look for coincident points or repeated constraints.</source>
   <extracomment>models/planar/loops.py; {0} is ', '.join(group.points)</extracomment>
   <translation>Начальное положение — мёртвое для {0} и не задаёт варианта сборки. Начните с другого и проверьте, нет ли совпадающих точек или повторных связей.</translation>
  </message>
  <message>
   <source>The mechanism is over-constrained at {0}. Remove that constraint, or one near it.</source>
   <extracomment>models/planar/loops.py; {0} is ', '.join(spare)</extracomment>
   <translation>В механизме избыточная связь: {0}. Удалите её или соседнюю.</translation>
  </message>
  <message>
   <source>The mechanism can move while its driver stands still, at {0}. Add {1} more of bars, sliders or fixed coordinates.</source>
   <extracomment>models/planar/loops.py; {0} is ', '.join(loose); {1} is np.sum(row_of &lt; 0)</extracomment>
   <translation>Механизм подвижен при неподвижном ведущем звене, в {0}. Добавьте стержни, ползуны или фиксированные координаты: ещё {1}.</translation>
  </message>
  <message>
   <source>A point</source>
   <extracomment>models/planar/measures.py</extracomment>
   <translation>Точка</translation>
  </message>
  <message>
   <source>The measure '{0}' takes {1} points, not {2}.</source>
   <extracomment>models/planar/measures.py; {0} is kind; {1} is counts; {2} is len(points)</extracomment>
   <translation>Измерению «{0}» нужно точек: {1}, а не {2}.</translation>
  </message>
  <message>
   <source>The measure {0} repeats a point. Name different points.</source>
   <extracomment>models/planar/measures.py; {0} is self</extracomment>
   <translation>В измерении {0} точка повторяется. Укажите разные точки.</translation>
  </message>
  <message>
   <source>{0} is not a measure. Write one such as angle(A, B), x(C) or distance(A, C).</source>
   <extracomment>models/planar/measures.py; {0} is text</extracomment>
   <translation>{0} не является измерением. Напишите, например, angle(A, B), x(C) или distance(A, C).</translation>
  </message>
  <message>
   <source>A stored measure</source>
   <extracomment>models/planar/measures.py</extracomment>
   <translation>Сохранённое измерение</translation>
  </message>
  <message>
   <source>A constraint</source>
   <extracomment>models/planar/measures.py</extracomment>
   <translation>Связь</translation>
  </message>
  <message>
   <source>{0} needs a measure, such as Measure('angle', 'A', 'B'), not {1}.</source>
   <extracomment>models/planar/measures.py; {0} is what; {1} is measure</extracomment>
   <translation>{0+}: нужно измерение, например Measure('angle', 'A', 'B'), а не {1}.</translation>
  </message>
  <message>
   <source>The start pose must give (x, y) by name for 1 to {0} points.</source>
   <extracomment>models/planar/mechanism.py; {0} is MOST_POINTS</extracomment>
   <translation>Начальное положение должно задавать (x, y) по именам для точек числом от 1 до {0}.</translation>
  </message>
  <message>
   <source>The point {0}</source>
   <extracomment>models/planar/mechanism.py; {0} is name</extracomment>
   <translation>Точка {0}</translation>
  </message>
  <message>
   <source>The constraints</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation>Связи</translation>
  </message>
  <message>
   <source>The driver</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation>Ведущее звено</translation>
  </message>
  <message>
   <source>The bar {0} must be longer than zero, not {1}.</source>
   <extracomment>models/planar/mechanism.py; {0} is '–'.join(measure.points); {1} is size</extracomment>
   <translation>Длина стержня {0} должна быть больше нуля, а не {1}.</translation>
  </message>
  <message>
   <source>The mechanism cannot be assembled near its start pose, with the driver at {0}. Check the sizes, or start from another pose.</source>
   <extracomment>models/planar/mechanism.py; {0} is self.start_position</extracomment>
   <translation>Механизм не собирается вблизи начального положения при ведущем звене в {0}. Проверьте размеры или начните с другого положения.</translation>
  </message>
  <message>
   <source>Give the fixed points as (x, y) by name.</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation>Задайте неподвижные точки как (x, y) по именам.</translation>
  </message>
  <message>
   <source>fixed point</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation>неподвижная точка</translation>
  </message>
  <message>
   <source>carried point</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation>точка на стержне</translation>
  </message>
  <message>
   <source>The {0}s</source>
   <extracomment>models/planar/mechanism.py; {0} is what</extracomment>
   <translation>The {0}s</translation>
  </message>
  <message>
   <source>A {0} needs {1} point(s) and {2} size(s), not {3}.</source>
   <extracomment>models/planar/mechanism.py; {0} is what; {1} is count; {2} is len(kinds); {3} is row</extracomment>
   <translation>{0+}: нужно точек — {1} и размеров — {2}, а не {3}.</translation>
  </message>
  <message>
   <source>The number of steps</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation>Число шагов</translation>
  </message>
  <message>
   <source>The speed</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation>Скорость</translation>
  </message>
  <message>
   <source>The acceleration</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation>Ускорение</translation>
  </message>
  <message>
   <source>{0} names the point {1}, which the start pose lacks. Add it there.</source>
   <extracomment>models/planar/mechanism.py; {0} is found; {1} is name</extracomment>
   <translation>В {0} указана точка {1}, которой нет в начальном положении. Добавьте её.</translation>
  </message>
  <message>
   <source>The mechanism has a dead point at {0}. Keep the driver off it.</source>
   <extracomment>models/planar/mechanism.py; {0} is positions[lost][0]</extracomment>
   <translation>У механизма мёртвое положение при {0}. Не ставьте в него ведущее звено.</translation>
  </message>
  <message>
   <source>The output</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation>Выход</translation>
  </message>
  <message>
   <source>The stored constraints</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation>Сохранённые связи</translation>
  </message>
  <message>
   <source>Give 1 to {0} positions of the driver, not {1}.</source>
   <extracomment>models/planar/mechanism.py; {0} is MOST_STEPS; {1} is len(found)</extracomment>
   <translation>Задайте от 1 до {0} положений ведущего звена, а не {1}.</translation>
  </message>
  <message>
   <source>The output needs a Mechanism, not {0}.</source>
   <extracomment>models/planar/output.py; {0} is mechanism</extracomment>
   <translation>Выходу нужен Mechanism, а не {0}.</translation>
  </message>
  <message>
   <source>The chain needs a Mechanism, not {0}.</source>
   <extracomment>models/planar/output.py; {0} is mechanism</extracomment>
   <translation>Цепи нужен Mechanism, а не {0}.</translation>
  </message>
  <message>
   <source>Only a mechanism's chain can be swept. Make one with mechanism_chain().</source>
   <extracomment>models/planar/output.py</extracomment>
   <translation>За цикл рассчитывается только цепь механизма. Создайте её через mechanism_chain().</translation>
  </message>
  <message>
   <source>The {0}'s length</source>
   <extracomment>models/planar/presets.py; {0} is name</extracomment>
   <translation>Длина ({0})</translation>
  </message>
  <message>
   <source>With the crank at {0}°, the coupler and rocker must span {1}, but they have dead points at {2} and {3}. Change the angle or the lengths.</source>
   <extracomment>models/planar/presets.py; {0} is first; {1} is span; {2} is abs(bc - cd); {3} is bc + cd</extracomment>
   <translation>При угле кривошипа {0}° шатун и коромысло должны перекрыть {1}, а их мёртвые положения — {2} и {3}. Измените угол или длины.</translation>
  </message>
  <message>
   <source>With the crank at {0}°, the guide is {1} away: at or beyond the dead point of a rod of {2}. Change the angle or the lengths.</source>
   <extracomment>models/planar/presets.py; {0} is first; {1} is rise; {2} is bc</extracomment>
   <translation>При угле кривошипа {0}° до направляющей {1}: это мёртвое положение шатуна длиной {2} или дальше. Измените угол или длины.</translation>
  </message>
  <message>
   <source>The mechanism has {0} freedoms, at {1}, and one driver. Dimension every bar and fix the pivots. If it is drawn at a dead point, move it off that.</source>
   <extracomment>models/planar/skeleton.py; {0} is len(free); {1} is ', '.join(self._moved(free))</extracomment>
   <translation>Степеней свободы механизма: {0}, в {1}, а ведущее звено одно. Задайте длины всех стержней и закрепите шарниры. Если он построен в мёртвом положении, выведите его оттуда.</translation>
  </message>
  <message>
   <source>{0} cannot move the mechanism as it is drawn. Pick another driver, or move it off a dead point.</source>
   <extracomment>models/planar/skeleton.py; {0} is driver</extracomment>
   <translation>{0} не может двигать механизм в этом положении. Выберите другое ведущее звено или выйдите из мёртвого положения.</translation>
  </message>
  <message>
   <source>The driver takes the place of {0}.</source>
   <extracomment>models/planar/skeleton.py; {0} is hold.label</extracomment>
   <translation>Ведущее звено заменяет {0}.</translation>
  </message>
  <message>
   <source>Redundant, and left out: {0}. Real parts need play there.</source>
   <extracomment>models/planar/skeleton.py; {0} is names</extracomment>
   <translation>Избыточны и не учтены: {0}. Реальным деталям там нужен зазор.</translation>
  </message>
  <message>
   <source>The mechanism has no point {0}. Its points are {1}.</source>
   <extracomment>models/planar/skeleton.py; {0} is name; {1} is ', '.join(self.shown)</extracomment>
   <translation>В механизме нет точки {0}. Его точки: {1}.</translation>
  </message>
  <message>
   <source>Nothing here can drive a mechanism. Fix a pivot and leave one freedom, or name the driver.</source>
   <extracomment>models/planar/skeleton.py</extracomment>
   <translation>Здесь нет ведущего звена. Закрепите шарнир и оставьте одну степень свободы или укажите ведущее звено.</translation>
  </message>
  <message>
   <source>The mechanism is fully constrained, so {0} cannot move it. Make the dimension that sets its position a reference, or pick that dimension as the driver.</source>
   <extracomment>models/planar/skeleton.py; {0} is driver</extracomment>
   <translation>Механизм полностью определён, и {0} не может его двигать. Сделайте размер, задающий положение, вспомогательным или выберите его ведущим.</translation>
  </message>
  <message>
   <source>{0} locks the mechanism. Remove it, or correct its size.</source>
   <extracomment>models/planar/skeleton.py; {0} is hold.label</extracomment>
   <translation>{0} запирает механизм. Удалите его или исправьте размер.</translation>
  </message>
  <message>
   <source>{0} needs points that lie apart. Join them, or move one.</source>
   <extracomment>models/planar/skeleton.py; {0} is measure</extracomment>
   <translation>Для {0} нужны несовпадающие точки. Соедините их или сдвиньте одну.</translation>
  </message>
  <message>
   <source>A spatial chain needs a Part that holds its frames, not {0}.</source>
   <extracomment>models/spatial/deviation.py; {0} is assembly</extracomment>
   <translation>Пространственной цепи нужен Part с её системами координат, а не {0}.</translation>
  </message>
  <message>
   <source>The radius has no tangent at zero, so it cannot be a chain. Use radius() instead.</source>
   <extracomment>models/spatial/deviation.py</extracomment>
   <translation>У радиуса нет касательной в нуле, и он не может быть цепью. Используйте radius().</translation>
  </message>
  <message>
   <source>spatial chain</source>
   <extracomment>models/spatial/deviation.py</extracomment>
   <translation>пространственная цепь</translation>
  </message>
  <message>
   <source>Give the nested chains by name, such as {'skin': chain}.</source>
   <extracomment>models/spatial/deviation.py</extracomment>
   <translation>Задайте производные цепи по именам, например {'skin': chain}.</translation>
  </message>
  <message>
   <source>No link lies between '{0}' and '{1}'. Pick other frames, or add a link.</source>
   <extracomment>models/spatial/deviation.py; {0} is start; {1} is end</extracomment>
   <translation>Между «{0}» и «{1}» нет звеньев. Выберите другие системы координат или добавьте звено.</translation>
  </message>
  <message>
   <source>The number of samples</source>
   <extracomment>models/spatial/deviation.py</extracomment>
   <translation>Объём выборки</translation>
  </message>
  <message>
   <source>The seed</source>
   <extracomment>models/spatial/deviation.py</extracomment>
   <translation>Начальное число генератора</translation>
  </message>
  <message>
   <source>A level</source>
   <extracomment>models/spatial/deviation.py</extracomment>
   <translation>Уровень</translation>
  </message>
  <message>
   <source>A frame</source>
   <extracomment>models/spatial/frames.py</extracomment>
   <translation>Система координат</translation>
  </message>
  <message>
   <source>The origin of {0}</source>
   <extracomment>models/spatial/frames.py; {0} is name</extracomment>
   <translation>Начало координат {0}</translation>
  </message>
  <message>
   <source>The rotation of {0}</source>
   <extracomment>models/spatial/frames.py; {0} is name</extracomment>
   <translation>Поворот {0}</translation>
  </message>
  <message>
   <source>The rotation of {0} is a zero quaternion. No rotation is (0, 0, 0, 1).</source>
   <extracomment>models/spatial/frames.py; {0} is name</extracomment>
   <translation>Поворот {0} — нулевой кватернион. Отсутствие поворота — это (0, 0, 0, 1).</translation>
  </message>
  <message>
   <source>A part</source>
   <extracomment>models/spatial/frames.py</extracomment>
   <translation>Деталь</translation>
  </message>
  <message>
   <source>The members of {0}</source>
   <extracomment>models/spatial/frames.py; {0} is name</extracomment>
   <translation>Состав {0}</translation>
  </message>
  <message>
   <source>A stage</source>
   <extracomment>models/spatial/frames.py</extracomment>
   <translation>Этап</translation>
  </message>
  <message>
   <source>Parts are nested more than {0} deep in {1}. Merge some levels.</source>
   <extracomment>models/spatial/frames.py; {0} is DEEPEST; {1} is name</extracomment>
   <translation>Вложенность деталей больше {0} в {1}. Объедините уровни.</translation>
  </message>
  <message>
   <source>{0} has two members named {1}. Give each its own name.</source>
   <extracomment>models/spatial/frames.py; {0} is name; {1} is member.name</extracomment>
   <translation>В {0} два элемента с именем {1}. Дайте каждому своё имя.</translation>
  </message>
  <message>
   <source>{0} is placed in stage {1}, on {2}, which comes only in stage {3}. Change the order of the stages.</source>
   <extracomment>models/spatial/frames.py; {0} is member.name; {1} is member.stage; {2} is member.on; {3} is since</extracomment>
   <translation>{0} ставится на этапе {1} на {2}, что появляется лишь на этапе {3}. Измените порядок этапов.</translation>
  </message>
  <message>
   <source>{0} has no frame {1}. List a frame before what lies on it. It has: {2}.</source>
   <extracomment>models/spatial/frames.py; {0} is self.name; {1} is path; {2} is known or 'none'</extracomment>
   <translation>В {0} нет системы координат {1}. Указывайте её раньше того, что на ней лежит. Есть: {2}.</translation>
  </message>
  <message>
   <source>The stored parts are nested more than {0} deep.</source>
   <extracomment>models/spatial/frames.py; {0} is DEEPEST</extracomment>
   <translation>Вложенность сохранённых деталей больше {0}.</translation>
  </message>
  <message>
   <source>The stored members</source>
   <extracomment>models/spatial/frames.py</extracomment>
   <translation>Сохранённый состав</translation>
  </message>
  <message>
   <source>A frame is named by a path such as 'spar/top', not {0}.</source>
   <extracomment>models/spatial/frames.py; {0} is path</extracomment>
   <translation>Система координат задаётся путём, например 'spar/top', а не {0}.</translation>
  </message>
  <message>
   <source>The limit</source>
   <extracomment>models/spatial/radius.py</extracomment>
   <translation>Предел</translation>
  </message>
  <message>
   <source>The radius needs {0} trials or more, not {1}.</source>
   <extracomment>models/spatial/radius.py; {0} is _LEAST_TRIALS; {1} is len(samples)</extracomment>
   <translation>Для радиуса нужно не менее {0} испытаний, а не {1}.</translation>
  </message>
  <message>
   <source>The model uses the link {0}, which is missing. Add it, or correct the name.</source>
   <extracomment>models/terms.py; {0} is name</extracomment>
   <translation>Модель использует отсутствующее звено {0}. Добавьте его или исправьте имя.</translation>
  </message>
  <message>
   <source>No size of the {0} uses the link {1}. Give it in place of a number, or drop it.</source>
   <extracomment>models/terms.py; {0} is what; {1} is idle[0]</extracomment>
   <translation>Ни один размер ({0+}) не использует звено {1}. Укажите его вместо числа или уберите.</translation>
  </message>
  <message>
   <source>{0} needs a name, not {1}.</source>
   <extracomment>models/terms.py; {0} is what; {1} is name</extracomment>
   <translation>{0+}: нужно имя, а не {1}.</translation>
  </message>
  <message>
   <source>{0} must be a list, not {1}.</source>
   <extracomment>models/terms.py; {0} is what; {1} is values</extracomment>
   <translation>{0+}: нужен список, а не {1}.</translation>
  </message>
  <message>
   <source>{0} must be a list of {1}, not {2}.</source>
   <extracomment>models/terms.py; {0} is what; {1} is names; {2} is values</extracomment>
   <translation>{0+}: нужен список из {1}, а не {2}.</translation>
  </message>
  <message>
   <source>{0} needs {1} numbers, not {2}.</source>
   <extracomment>models/terms.py; {0} is what; {1} is count; {2} is len(found)</extracomment>
   <translation>{0+}: нужно чисел — {1}, а не {2}.</translation>
  </message>
  <message>
   <source>Give each {0} by its link's name, not as {1}.</source>
   <extracomment>models/terms.py; {0} is what; {1} is values</extracomment>
   <translation>Задавайте «{0}» именем звена, а не как {1}.</translation>
  </message>
  <message>
   <source>A link</source>
   <extracomment>models/terms.py</extracomment>
   <translation>Звено</translation>
  </message>
  <message>
   <source>The {0} of {1}</source>
   <extracomment>models/terms.py; {0} is what; {1} is name</extracomment>
   <translation>Величина «{0}» у {1}</translation>
  </message>
  <message>
   <source>The stored {0} is damaged: it must have exactly the fields {1}.</source>
   <extracomment>models/terms.py; {0} is what; {1} is ', '.join(keys)</extracomment>
   <translation>Сохранённые данные ({0+}) повреждены: нужны ровно поля {1}.</translation>
  </message>
  <message>
   <source>The Design property of {0} cannot be read ({1}). Clear it.</source>
   <extracomment>objects/aspects/design.py; {0} is name; {1} is error</extracomment>
   <translation>Свойство Design у {0} не читается ({1+}). Очистите его.</translation>
  </message>
  <message>
   <source>{0} was stored by a newer DimChain. Update DimChain to use it.</source>
   <extracomment>objects/aspects/nonlinear.py; {0} is obj.Model.Label</extracomment>
   <translation>{0} сохранено более новой версией DimChain. Обновите DimChain.</translation>
  </message>
  <message>
   <source>{0} of {1} measurements of {2} lie outside its tolerance. The worst case does not cover them.</source>
   <extracomment>objects/aspects/variation.py; {0} is outside; {1} is len(values); {2} is link.name</extracomment>
   <translation>{0} из {1} измерений {2} лежат вне поля допуска. Метод максимума-минимума их не учитывает.</translation>
  </message>
  <message>
   <source>{0} was stored by a newer DimChain and is left as it is. Update DimChain to use it.</source>
   <extracomment>objects/base.py; {0} is obj.Name</extracomment>
   <translation>{0} сохранено более новой версией DimChain и оставлено как есть. Обновите DimChain.</translation>
  </message>
  <message>
   <source>That {0} has been deleted.</source>
   <extracomment>objects/base.py; {0} is what</extracomment>
   <translation>Объект ({0+}) удалён.</translation>
  </message>
  <message>
   <source>{0} is not a {1}.</source>
   <extracomment>objects/base.py; {0} is getattr(obj, 'Label', obj); {1} is what</extracomment>
   <translation>{0}: ожидается объект вида «{1+}».</translation>
  </message>
  <message>
   <source>Solving failed: {0}. Please report this.</source>
   <extracomment>objects/chain.py; {0} is error</extracomment>
   <translation>Сбой расчёта: {0}. Сообщите об этой ошибке.</translation>
  </message>
  <message>
   <source>The chain was deleted, or was stored by a newer DimChain.</source>
   <extracomment>objects/chain_view.py</extracomment>
   <translation>Цепь удалена или сохранена более новой версией DimChain.</translation>
  </message>
  <message>
   <source>That document has been closed, or that object deleted.</source>
   <extracomment>objects/checks.py</extracomment>
   <translation>Документ закрыт или объект удалён.</translation>
  </message>
  <message>
   <source>{0} is not a document. Open one, or make a new one.</source>
   <extracomment>objects/checks.py; {0} is getattr(doc, 'Label', doc)</extracomment>
   <translation>{0} — не документ. Откройте или создайте документ.</translation>
  </message>
  <message>
   <source>{0} of {1} is set by an expression. Change or clear that in the property editor.</source>
   <extracomment>objects/checks.py; {0} is path; {1} is obj.Name</extracomment>
   <translation>Свойство {0} объекта {1} задано выражением. Измените или удалите его в редакторе свойств.</translation>
  </message>
  <message>
   <source>Save both documents first: a link to another document needs their file names.</source>
   <extracomment>objects/checks.py</extracomment>
   <translation>Сначала сохраните оба документа: для ссылки на другой документ нужны имена файлов.</translation>
  </message>
  <message>
   <source>not found</source>
   <extracomment>objects/comparison.py</extracomment>
   <translation>не найден</translation>
  </message>
  <message>
   <source>it measures {0}, which is not the link's size</source>
   <extracomment>objects/comparison.py; {0} is format_number(tied.getRawValue(), 6)</extracomment>
   <translation>он равен {0}, что не совпадает с размером звена</translation>
  </message>
  <message>
   <source>The drawn size is {0} × the link's.</source>
   <extracomment>objects/comparison.py; {0} is format_number(factor)</extracomment>
   <translation>Размер на чертеже равен {0} × размер звена.</translation>
  </message>
  <message>
   <source>The sheet prints the deviations rounded, or in µm without saying so.</source>
   <extracomment>objects/comparison.py</extracomment>
   <translation>На листе отклонения округлены или даны в мкм без указания единицы.</translation>
  </message>
  <message>
   <source>Use Measure non-linearity.</source>
   <extracomment>objects/curvature.py</extracomment>
   <translation>Используйте «Измерить нелинейность».</translation>
  </message>
  <message>
   <source>This is a linear estimate, with the ratios at the modelled sizes. {0}</source>
   <extracomment>objects/curvature.py; {0} is error</extracomment>
   <translation>Это линейная оценка с передаточными отношениями при размерах модели. {0+}</translation>
  </message>
  <message>
   <source>The function is fitted to the model, and within {0} {1} of it where checked.</source>
   <extracomment>objects/curvature.py; {0} is curvature.error; {1} is solved.unit</extracomment>
   <translation>Функция подобрана по модели и в проверенных точках отличается от неё не более чем на {0} {1}.</translation>
  </message>
  <message>
   <source>{0} was reversed by hand, so the chain is not the model's.</source>
   <extracomment>objects/curvature.py; {0} is link.name</extracomment>
   <translation>Звено {0} обращено вручную, поэтому цепь не соответствует модели.</translation>
  </message>
  <message>
   <source>The model or a tolerance has changed since it was measured.</source>
   <extracomment>objects/curvature.py</extracomment>
   <translation>После измерения изменились модель или допуск.</translation>
  </message>
  <message>
   <source>{0} has nothing to measure: only a traced gap that is not a plain stack has. If it has nested chains, measure those.</source>
   <extracomment>objects/curvature.py; {0} is chain.Title</extracomment>
   <translation>В {0} нечего измерять: это возможно лишь для выявленной цепи, не являющейся простой суммой. Если есть производные цепи, измерьте их.</translation>
  </message>
  <message>
   <source>{0} is broken. {1}</source>
   <extracomment>objects/designing.py; {0} is obj.Title; {1} is self.problems[obj]</extracomment>
   <translation>Цепь {0} нарушена. {1+}</translation>
  </message>
  <message>
   <source>{0} is broken, so it was not checked.</source>
   <extracomment>objects/designing.py; {0} is obj.Title</extracomment>
   <translation>Цепь {0} нарушена и не проверялась.</translation>
  </message>
  <message>
   <source>centre's radius</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>радиус центра</translation>
  </message>
  <message>
   <source>not chosen</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>не выбрано</translation>
  </message>
  <message>
   <source>The {0} follows {1}. {2}</source>
   <extracomment>objects/diaphragm.py; {0} is SIZES[size]; {1} is old.name; {2} is error</extracomment>
   <translation>Размер «{0+}» следует за {1}. {2+}</translation>
  </message>
  <message>
   <source>Poisson's ratio must be a number, not {0}.</source>
   <extracomment>objects/diaphragm.py; {0} is values['Poisson']</extracomment>
   <translation>Коэффициент Пуассона должен быть числом, а не {0}.</translation>
  </message>
  <message>
   <source>the pressure</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>давление</translation>
  </message>
  <message>
   <source>the modulus</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>модуль упругости</translation>
  </message>
  <message>
   <source>Poisson's ratio or the shear modulus</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>коэффициент Пуассона или модуль сдвига</translation>
  </message>
  <message>
   <source>the yield stress</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>предел текучести</translation>
  </message>
  <message>
   <source>Give {0}.</source>
   <extracomment>objects/diaphragm.py; {0} is ', '.join(missing)</extracomment>
   <translation>Задайте: {0+}.</translation>
  </message>
  <message>
   <source>the {0}</source>
   <extracomment>objects/diaphragm.py; {0} is SIZES[size]</extracomment>
   <translation>«{0+}»</translation>
  </message>
  <message>
   <source>Say whether the centre of {0} is held or free: the stress differs.</source>
   <extracomment>objects/diaphragm.py; {0} is title(obj)</extracomment>
   <translation>Укажите, закреплён центр {0} или свободен: напряжения различаются.</translation>
  </message>
  <message>
   <source>{0} body</source>
   <extracomment>objects/diaphragm_body.py; {0} is title(obj)</extracomment>
   <translation>{0} body</translation>
  </message>
  <message>
   <source>{0} is set by an expression or in another document. Make it {1} mm there, or unbind the {2}.</source>
   <extracomment>objects/diaphragm_body.py; {0} is term.name; {1} is value / share(size, term); {2} is SIZES[size]</extracomment>
   <translation>{0} задано выражением или в другом документе. Задайте там {1} мм или отвяжите «{2+}».</translation>
  </message>
  <message>
   <source>{0} fails to recompute</source>
   <extracomment>objects/diaphragm_body.py; {0} is each.Label</extracomment>
   <translation>{0} не пересчитывается</translation>
  </message>
  <message>
   <source>The model cannot take the {0} ({1}). Change it by hand, or unbind the sizes.</source>
   <extracomment>objects/diaphragm_body.py; {0} is wanted; {1} is failure</extracomment>
   <translation>Модель не принимает {0} ({1+}). Измените её вручную или отвяжите размеры.</translation>
  </message>
  <message>
   <source>The diaphragm was deleted. Undo that, or delete the chain.</source>
   <extracomment>objects/diaphragm_model.py</extracomment>
   <translation>Мембрана удалена. Отмените это или удалите цепь.</translation>
  </message>
  <message>
   <source>The link for the {0} is missing. Undo that, or make the chain again.</source>
   <extracomment>objects/diaphragm_model.py; {0} is words</extracomment>
   <translation>Нет звена для «{0+}». Отмените изменение или создайте цепь заново.</translation>
  </message>
  <message>
   <source>The diaphragm does not use {0}.</source>
   <extracomment>objects/diaphragm_model.py; {0} is ', '.join(unused)</extracomment>
   <translation>Мембрана не использует {0}.</translation>
  </message>
  <message>
   <source>The limits leave out shear, which adds up to about {0} mm to the travel.</source>
   <extracomment>objects/diaphragm_model.py; {0} is significant(more, 2)</extracomment>
   <translation>Пределы не учитывают сдвиг, который добавляет к ходу примерно до {0} мм.</translation>
  </message>
  <message>
   <source>, and any value in that range is taken as equally likely</source>
   <extracomment>objects/diaphragm_model.py</extracomment>
   <translation>, и все значения в этом диапазоне приняты равновероятными</translation>
  </message>
  <message>
   <source>The centre is {0}. The pressure is {1}{2}.</source>
   <extracomment>objects/diaphragm_model.py; {0} is source.Centre; {1} is source.Pressure; {2} is spread</extracomment>
   <translation>Центр: {0}. Давление: {1}{2+}.</translation>
  </message>
  <message>
   <source>The required maximum is the allowable stress, {0} MPa.</source>
   <extracomment>objects/diaphragm_model.py; {0} is significant(allowable)</extracomment>
   <translation>Требуемый максимум — допускаемое напряжение, {0} МПа.</translation>
  </message>
  <message>
   <source>At the limits of the tolerances: {0}{1}</source>
   <extracomment>objects/diaphragm_model.py; {0} is each[0].lower(); {1} is each[1:]</extracomment>
   <translation>На границах допусков: {0+}{1+}</translation>
  </message>
  <message>
   <source>At the limits of the tolerances the stress is {0} MPa, over the allowable {1} MPa.</source>
   <extracomment>objects/diaphragm_model.py; {0} is significant(stress); {1} is significant(plate.allowable_stress)</extracomment>
   <translation>На границах допусков напряжение {0} МПа выше допускаемого {1} МПа.</translation>
  </message>
  <message>
   <source>The centre of {0} is held, so it does not travel. Choose a free centre.</source>
   <extracomment>objects/diaphragm_model.py; {0} is title(source)</extracomment>
   <translation>Центр {0} закреплён и не перемещается. Выберите свободный центр.</translation>
  </message>
  <message>
   <source>The centre of {0} is free, so it passes no force. Choose a held centre.</source>
   <extracomment>objects/diaphragm_model.py; {0} is title(source)</extracomment>
   <translation>Центр {0} свободен и не передаёт усилия. Выберите закреплённый центр.</translation>
  </message>
  <message>
   <source>The expansion of {0} must be a number in 10⁻⁶/K, not {1}.</source>
   <extracomment>objects/expansion.py; {0} is name; {1} is text</extracomment>
   <translation>Коэффициент расширения {0} должен быть числом в 10⁻⁶/К, а не {1}.</translation>
  </message>
  <message>
   <source>The formula is empty. Type one, such as a - b.</source>
   <extracomment>objects/formula.py</extracomment>
   <translation>Формула пуста. Введите её, например a - b.</translation>
  </message>
  <message>
   <source>The formula does not use {0}.</source>
   <extracomment>objects/formula.py; {0} is ', '.join(unused)</extracomment>
   <translation>Формула не использует {0}.</translation>
  </message>
  <message>
   <source>The formula uses {0}, which is not a link of the chain. Add that link, or type the formula again with: {1}.</source>
   <extracomment>objects/formula.py; {0} is reference(name); {1} is ', '.join(map(reference, names))</extracomment>
   <translation>В формуле есть {0}, но такого звена в цепи нет. Добавьте его или введите формулу заново, используя: {1}.</translation>
  </message>
  <message>
   <source>Tracing failed: {0}. Please report this.</source>
   <extracomment>objects/gap.py; {0} is error</extracomment>
   <translation>Сбой выявления цепи: {0}. Сообщите об этой ошибке.</translation>
  </message>
  <message>
   <source>The imported function</source>
   <extracomment>objects/imported.py</extracomment>
   <translation>Импортированная функция</translation>
  </message>
  <message>
   <source>The imported function needs the link {0}. Undo its removal, or import again.</source>
   <extracomment>objects/imported.py; {0} is missing[0]</extracomment>
   <translation>Импортированной функции нужно звено {0}. Отмените его удаление или повторите импорт.</translation>
  </message>
  <message>
   <source>The imported function does not use {0}.</source>
   <extracomment>objects/imported.py; {0} is ', '.join(unused)</extracomment>
   <translation>Импортированная функция не использует {0}.</translation>
  </message>
  <message>
   <source>{0} needs deviations of its own: ISO tolerances are for machined sizes.</source>
   <extracomment>objects/laminate.py; {0} is link.name</extracomment>
   <translation>Для {0} нужны собственные отклонения: допуски ISO относятся к обработанным размерам.</translation>
  </message>
  <message>
   <source>{0} is not a ply. Remove it. To add to the thickness or take from it, make the laminate a link of another chain.</source>
   <extracomment>objects/laminate.py; {0} is link.name</extracomment>
   <translation>{0} — не слой. Удалите это звено. Чтобы прибавить к толщине или вычесть из неё, сделайте пакет звеном другой цепи.</translation>
  </message>
  <message>
   <source>{0} is not a thickness, so it cannot be a ply. Remove that link.</source>
   <extracomment>objects/laminate.py; {0} is link.name</extracomment>
   <translation>{0} — не толщина и не может быть слоем. Уберите это звено.</translation>
  </message>
  <message>
   <source>The binder formula is illustrative and describes no real resin. Fit your own to measurements.</source>
   <extracomment>objects/laminate.py</extracomment>
   <translation>Формула связующего — пример и не описывает реальную смолу. Подберите свою по измерениям.</translation>
  </message>
  <message>
   <source>(illustrative binder)</source>
   <extracomment>objects/laminate.py</extracomment>
   <translation>(условное связующее)</translation>
  </message>
  <message>
   <source>The binder formula does not use {0}.</source>
   <extracomment>objects/laminate.py; {0} is ', '.join(unused)</extracomment>
   <translation>Формула связующего не использует {0}.</translation>
  </message>
  <message>
   <source>Edit the laminate to give it</source>
   <extracomment>objects/laminate.py</extracomment>
   <translation>Измените пакет, чтобы задать его</translation>
  </message>
  <message>
   <source>Use {0}</source>
   <extracomment>objects/laminate.py; {0} is ', '.join(PROCESS_UNITS)</extracomment>
   <translation>Используйте {0}</translation>
  </message>
  <message>
   <source>The binder formula uses {0}, which the laminate does not have. {1}.</source>
   <extracomment>objects/laminate.py; {0} is name; {1} is hint</extracomment>
   <translation>Формула связующего использует {0}, чего в пакете нет. {1+}.</translation>
  </message>
  <message>
   <source>Type the {0} in {1}, with its tolerance, such as {2}.</source>
   <extracomment>objects/laminate.py; {0} is role; {1} is unit; {2} is DEFAULT_PROCESS[role]</extracomment>
   <translation>Введите {0} в {1} с допуском, например {2}.</translation>
  </message>
  <message>
   <source>The chain has no frame {0}. It has: {1}.</source>
   <extracomment>objects/layout.py; {0} is path; {1} is ', '.join(self.frames) or 'none'</extracomment>
   <translation>В цепи нет системы координат {0}. Есть: {1}.</translation>
  </message>
  <message>
   <source>'{0}' has an empty name in it, or is over {1} levels deep.</source>
   <extracomment>objects/layout.py; {0} is path; {1} is DEEPEST</extracomment>
   <translation>В «{0}» есть пустое имя, или уровней больше {1}.</translation>
  </message>
  <message>
   <source>{0} names both a frame and a part. Rename one.</source>
   <extracomment>objects/layout.py; {0} is path</extracomment>
   <translation>{0} — имя и системы координат, и детали. Переименуйте одну из них.</translation>
  </message>
  <message>
   <source>{0} can be located only by one of its own frames, not by {1}.</source>
   <extracomment>objects/layout.py; {0} is part; {1} is own.by</extracomment>
   <translation>{0} может базироваться только своей системой координат, а не {1}.</translation>
  </message>
  <message>
   <source>{0} is within {1}, so it cannot stand on {2}, which is not. Locate {3} there instead, or take {4} out of it.</source>
   <extracomment>objects/layout.py; {0} is path; {1} is part; {2} is on; {3} is part; {4} is name_of(path)</extracomment>
   <translation>{0} входит в {1} и не может стоять на {2}, что туда не входит. Базируйте там {3} или выньте из неё {4}.</translation>
  </message>
  <message>
   <source>{0} is a closed loop. Free one of them.</source>
   <extracomment>objects/layout.py; {0} is ' on '.join(error.args[1][::-1])</extracomment>
   <translation>{0} — замкнутый контур. Освободите одну из деталей.</translation>
  </message>
  <message>
   <source>(seat of {0})</source>
   <extracomment>objects/layout.py; {0} is name_of(part)</extracomment>
   <translation>(seat of {0})</translation>
  </message>
  <message>
   <source>Its joint no longer has a pin and a hole that move the gap. Remove the link.</source>
   <extracomment>objects/link.py</extracomment>
   <translation>В его сопряжении больше нет штифта и отверстия, влияющих на зазор. Уберите звено.</translation>
  </message>
  <message>
   <source>It is no longer in the chain.</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Этого звена больше нет в цепи.</translation>
  </message>
  <message>
   <source>The gap is not traced.</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Цепь зазора не выявлена.</translation>
  </message>
  <message>
   <source>A {0} needs exactly the sizes {1}.</source>
   <extracomment>objects/linkage_sketch.py; {0} is kind; {1} is ', '.join(wanted)</extracomment>
   <translation>Для {0} нужны ровно размеры {1}.</translation>
  </message>
  <message>
   <source>The angle</source>
   <extracomment>objects/linkage_sketch.py</extracomment>
   <translation>Угол</translation>
  </message>
  <message>
   <source>The mechanism's sketch or assembly was deleted. Undo that, or set its Source.</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation>Эскиз или сборка механизма удалены. Отмените это или задайте свойство Source.</translation>
  </message>
  <message>
   <source>Reading the mechanism failed: {0}. Please report this.</source>
   <extracomment>objects/mechanism.py; {0} is error</extracomment>
   <translation>Сбой чтения механизма: {0}. Сообщите об этой ошибке.</translation>
  </message>
  <message>
   <source>{0} is in the chain twice. Remove one of the two.</source>
   <extracomment>objects/mechanism.py; {0} is size.name</extracomment>
   <translation>{0} входит в цепь дважды. Уберите одно из двух звеньев.</translation>
  </message>
  <message>
   <source>{0} is not a size of the mechanism. Remove it. To add to the output, make this chain a link of another.</source>
   <extracomment>objects/mechanism.py; {0} is size.name</extracomment>
   <translation>{0} не является размером механизма. Уберите его. Чтобы прибавить его к выходу, сделайте эту цепь звеном другой.</translation>
  </message>
  <message>
   <source>{0} (new {1})</source>
   <extracomment>objects/mechanism.py; {0} is term.name; {1} is place</extracomment>
   <translation>{0} (new {1})</translation>
  </message>
  <message>
   <source>This is {0} with {1} at {2} only.</source>
   <extracomment>objects/mechanism.py; {0} is output; {1} is mechanism.driver; {2} is at</extracomment>
   <translation>Это {0} только для {1}, равного {2}.</translation>
  </message>
  <message>
   <source>Taken as exact: {0}.</source>
   <extracomment>objects/mechanism.py; {0} is ', '.join(exact)</extracomment>
   <translation>Приняты точными: {0}.</translation>
  </message>
  <message>
   <source>Taken not to expand: {0}.</source>
   <extracomment>objects/mechanism.py; {0} is ', '.join(exact)</extracomment>
   <translation>Приняты нерасширяющимися: {0}.</translation>
  </message>
  <message>
   <source>{0} is a link of itself. Remove that link.</source>
   <extracomment>objects/members.py; {0} is chain.Title</extracomment>
   <translation>Цепь {0} является собственным звеном. Уберите это звено.</translation>
  </message>
  <message>
   <source>The chain's closing link was deleted. Pick the gap again.</source>
   <extracomment>objects/members.py</extracomment>
   <translation>Замыкающее звено цепи удалено. Выберите зазор заново.</translation>
  </message>
  <message>
   <source>{0} has a tolerance but is no longer in the chain. Undo the edit, or remove that link to accept the chain as it is traced now.</source>
   <extracomment>objects/members.py; {0} is name</extracomment>
   <translation>У {0} есть допуск, но звено больше не входит в цепь. Отмените изменение или уберите звено, чтобы принять цепь в нынешнем виде.</translation>
  </message>
  <message>
   <source>{0} has a lock or other settings of its own but is no longer in the chain. Undo the edit, or remove that link to accept the chain as it is traced now.</source>
   <extracomment>objects/members.py; {0} is name</extracomment>
   <translation>У {0} есть фиксация или другие свои настройки, но звено больше не входит в цепь. Отмените изменение или уберите звено, чтобы принять цепь в нынешнем виде.</translation>
  </message>
  <message>
   <source>The chain has no links. Add one, or pick a gap.</source>
   <extracomment>objects/members.py</extracomment>
   <translation>В цепи нет звеньев. Добавьте звено или выберите зазор.</translation>
  </message>
  <message>
   <source>The chain of the link {0} was deleted. Undo that, or remove the link.</source>
   <extracomment>objects/members.py; {0} is name</extracomment>
   <translation>Цепь звена {0} удалена. Отмените это или уберите звено.</translation>
  </message>
  <message>
   <source>The chain is in {0} and {1} in {2}. Give its ratio, in {3}/{4}, or use a formula.</source>
   <extracomment>objects/members.py; {0} is outer; {1} is name; {2} is inner; {3} is outer; {4} is inner</extracomment>
   <translation>Цепь измеряется в {0}, а {1} — в {2}. Задайте передаточное отношение в {3}/{4} или используйте формулу.</translation>
  </message>
  <message>
   <source>Edited by hand:</source>
   <extracomment>objects/members.py</extracomment>
   <translation>Изменено вручную:</translation>
  </message>
  <message>
   <source>With its nested chains</source>
   <extracomment>objects/members.py</extracomment>
   <translation>С производными цепями</translation>
  </message>
  <message>
   <source>{0} the links add up to {1}, and the gap is modelled as {2}.</source>
   <extracomment>objects/members.py</extracomment>
   <translation>{0+} сумма звеньев равна {1}, а зазор в модели — {2}.</translation>
  </message>
  <message>
   <source>Added again, and taken as the size of another part that varies independently: {0}. For the same part, use one link with the sum of the ratios.</source>
   <extracomment>objects/members.py; {0} is listing(repeated)</extracomment>
   <translation>Добавлено повторно и считается независимым размером другой детали: {0}. Для той же детали задайте одно звено с суммой передаточных отношений.</translation>
  </message>
  <message>
   <source>{0} has another tolerance, {1}, in the file {2}.</source>
   <extracomment>objects/members.py; {0} is link.name; {1} is obj.Tolerance; {2} is obj.Document.Label</extracomment>
   <translation>У {0} другой допуск, {1}, в файле {2}.</translation>
  </message>
  <message>
   <source>{0} of {1} tolerances are assumed from ISO 2768-{2}.</source>
   <extracomment>objects/members.py; {0} is len(assumed); {1} is len(pairs); {2} is grade</extracomment>
   <translation>Допусков, принятых по ISO 2768-{2}: {0} из {1}.</translation>
  </message>
  <message>
   <source>ISO 2768-{0} does not cover the size of {1}: its nearest range is used.</source>
   <extracomment>objects/members.py; {0} is grade; {1} is ', '.join(outside)</extracomment>
   <translation>ISO 2768-{0} не охватывает размер {1}: взят ближайший интервал.</translation>
  </message>
  <message>
   <source>{0} already takes its closing link from {1}. Delete that first.</source>
   <extracomment>objects/model.py; {0} is chain.Title; {1} is chain.Model.Label</extracomment>
   <translation>{0} уже получает замыкающее звено от {1}. Сначала удалите его.</translation>
  </message>
  <message>
   <source>{0} shares {1} with the rest of the chain: each is counted as one size.</source>
   <extracomment>objects/nested.py; {0} is title; {1} is ', '.join(shared)</extracomment>
   <translation>У {0} и остальной цепи общие звенья {1}: каждое учтено как один размер.</translation>
  </message>
  <message>
   <source>{0} has other instances of {1}: they vary independently.</source>
   <extracomment>objects/nested.py; {0} is title; {1} is ', '.join(apart)</extracomment>
   <translation>В {0} другие экземпляры {1}: они изменяются независимо.</translation>
  </message>
  <message>
   <source>User parameter:BaseApp/Preferences/Mod/DimChain</source>
   <extracomment>objects/preferences.py</extracomment>
   <translation>User parameter:BaseApp/Preferences/Mod/DimChain</translation>
  </message>
  <message>
   <source>{0} was saved without DimChain. Its chains work again.</source>
   <extracomment>objects/recovery.py; {0} is doc.Label</extracomment>
   <translation>Документ {0} был сохранён без DimChain. Его цепи снова работают.</translation>
  </message>
  <message>
   <source>{0} has objects that were stored by a newer DimChain and are left as they are. Update DimChain to use them.</source>
   <extracomment>objects/recovery.py; {0} is doc.Label</extracomment>
   <translation>В {0} есть объекты, сохранённые более новой версией DimChain; они оставлены как есть. Обновите DimChain.</translation>
  </message>
  <message>
   <source>Give the tolerance of the {0}, which is modelled as {1}.</source>
   <extracomment>objects/sources.py; {0} is name; {1} is diameter</extracomment>
   <translation>Задайте допуск для «{0}», в модели размер {1}.</translation>
  </message>
  <message>
   <source>Frame {0}: {1}</source>
   <extracomment>objects/spatial.py; {0} is path; {1} is error</extracomment>
   <translation>Система координат {0}: {1+}</translation>
  </message>
  <message>
   <source>· {0} of {1} from {2}</source>
   <extracomment>objects/spatial.py; {0} is obj.Component; {1} is layout.end; {2} is layout.start or 'the origin'</extracomment>
   <translation>· {0} of {1} from {2}</translation>
  </message>
  <message>
   <source>the origin</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation>начало координат</translation>
  </message>
  <message>
   <source>Add frames, and choose the one whose deviation closes the chain.</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation>Добавьте системы координат и выберите ту, отклонение которой замыкает цепь.</translation>
  </message>
  <message>
   <source>No toleranced term lies between {0} and {1}. Give a frame a term, or locate the parts.</source>
   <extracomment>objects/spatial.py; {0} is layout.start or 'the origin'; {1} is layout.end</extracomment>
   <translation>Между {0} и {1} нет составляющих с допуском. Задайте составляющую или базируйте детали.</translation>
  </message>
  <message>
   <source>No frame has {0} as a term, so there is no effect.</source>
   <extracomment>objects/spatial.py; {0} is ', '.join(idle)</extracomment>
   <translation>{0} не входит ни в одну систему координат и ни на что не влияет.</translation>
  </message>
  <message>
   <source>Only the terms' own sizes expand with the temperature, not the distances between frames.</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation>С температурой расширяются только сами составляющие, а не расстояния между системами координат.</translation>
  </message>
  <message>
   <source>Nothing locates {0} on each other: they are taken to stand exactly as modelled.</source>
   <extracomment>objects/spatial.py; {0} is ' and '.join(names)</extracomment>
   <translation>{0} не базируются друг на друге: принято, что они стоят точно как в модели.</translation>
  </message>
  <message>
   <source>The nested chain {0} has a temperature as a link, which cannot expand the other links. Remove that link, and give {1} the range.</source>
   <extracomment>objects/temperature.py; {0} is name; {1} is chain.name</extracomment>
   <translation>Во вложенной цепи {0} температура задана звеном и не может расширять остальные звенья. Удалите это звено и задайте диапазон цепи {1}.</translation>
  </message>
  <message>
   <source>The nested chain {0} has an operating range, and all links are at one temperature. Give {1} a range too.</source>
   <extracomment>objects/temperature.py; {0} is ranged[0].Title; {1} is chain.name</extracomment>
   <translation>У вложенной цепи {0} есть рабочий диапазон, а температура всех звеньев одна. Задайте диапазон и цепи {1}.</translation>
  </message>
  <message>
   <source>The limits include the temperature, from {0} to {1} °C.</source>
   <extracomment>objects/temperature.py</extracomment>
   <translation>Пределы учитывают температуру от {0} до {1} °C.</translation>
  </message>
  <message>
   <source>{0} is taken over that range, and not over its own.</source>
   <extracomment>objects/temperature.py; {0} is inner.Title</extracomment>
   <translation>Цепь {0} рассчитана в этом диапазоне, а не в собственном.</translation>
  </message>
  <message>
   <source>The thermal expansion of {0} is not known. Type it, or assign a material that has it.</source>
   <extracomment>objects/temperature.py; {0} is ', '.join(missing)</extracomment>
   <translation>Коэффициент расширения {0} неизвестен. Введите его или назначьте материал, где он задан.</translation>
  </message>
  <message>
   <source>'{0}' has another nominal than the model's {1} {2}. Change the dimension in the model, or type the tolerance alone.</source>
   <extracomment>objects/tolerances.py; {0} is text; {1} is format_number(nominal); {2} is unit</extracomment>
   <translation>Номинал «{0}» отличается от размера модели {1} {2}. Измените размер в модели или введите только допуск.</translation>
  </message>
  <message>
   <source>The measurements average {0} {1}, far from the size {2}. Give whole sizes of this dimension as it is now, or choose another distribution.</source>
   <extracomment>objects/tolerances.py; {0} is format_number(link.mean, 6); {1} is link.unit; {2} is link</extracomment>
   <translation>Среднее измерений {0} {1} далеко от размера {2}. Задайте полные текущие значения этого размера или выберите другой закон.</translation>
  </message>
  <message>
   <source>{0} mm</source>
   <extracomment>objects/units.py; {0} is exact</extracomment>
   <translation>{0} mm</translation>
  </message>
  <message>
   <source>{0} measures {1}, so it stays outside it.</source>
   <extracomment>objects/watcher.py; {0} is chain.Title; {1} is container.Label</extracomment>
   <translation>{0} измеряет {1} и поэтому остаётся снаружи.</translation>
  </message>
  <message>
   <source>A linked part has changed. Recompute {0}.</source>
   <extracomment>objects/watcher.py; {0} is doc.Label</extracomment>
   <translation>Связанная деталь изменилась. Пересчитайте {0}.</translation>
  </message>
  <message>
   <source>no requirement</source>
   <extracomment>objects/words.py</extracomment>
   <translation>нет требования</translation>
  </message>
  <message>
   <source>linear estimate</source>
   <extracomment>objects/words.py</extracomment>
   <translation>линейная оценка</translation>
  </message>
  <message>
   <source>linear result unreliable</source>
   <extracomment>objects/words.py</extracomment>
   <translation>линейный результат ненадёжен</translation>
  </message>
  <message>
   <source>may not assemble</source>
   <extracomment>objects/words.py</extracomment>
   <translation>может не собраться</translation>
  </message>
  <message>
   <source>outside the theory</source>
   <extracomment>objects/words.py</extracomment>
   <translation>вне области теории</translation>
  </message>
  <message>
   <source>at one position</source>
   <extracomment>objects/words.py</extracomment>
   <translation>в одном положении</translation>
  </message>
  <message>
   <source>The number of trials</source>
   <extracomment>solvers/adequacy.py</extracomment>
   <translation>Число испытаний</translation>
  </message>
  <message>
   <source>No simulated assembly falls in the linear field. Check the links' laws against their fields.</source>
   <extracomment>solvers/adequacy.py</extracomment>
   <translation>Ни одна смоделированная сборка не попала в линейное поле. Сверьте законы звеньев с их полями допусков.</translation>
  </message>
  <message>
   <source>{0} % of assemblies fall outside the linear field.</source>
   <extracomment>solvers/adequacy.py; {0} is 100 * (1 - kept / counted)</extracomment>
   <translation>{0} % сборок выходят за линейное поле.</translation>
  </message>
  <message>
   <source>The linear model is {0} off at a corner, in a field of {1}.</source>
   <extracomment>solvers/adequacy.py; {0} is error; {1} is linear.maximum - linear.minimum</extracomment>
   <translation>При предельных размерах линейная модель ошибается на {0} при поле {1}.</translation>
  </message>
  <message>
   <source>A corner of the tolerance box cannot be assembled.</source>
   <extracomment>solvers/adequacy.py</extracomment>
   <translation>Одно из сочетаний предельных размеров не собирается.</translation>
  </message>
  <message>
   <source>Too many assemblies cannot be put together to bound the closing deviation.</source>
   <extracomment>solvers/adequacy.py</extracomment>
   <translation>Слишком много сборок не собирается, чтобы ограничить отклонение замыкающего звена.</translation>
  </message>
  <message>
   <source>The closing deviation has the radius {0}, not {1}.</source>
   <extracomment>solvers/adequacy.py; {0} is true_radius; {1} is linear_radius</extracomment>
   <translation>Радиус отклонения замыкающего звена равен {0}, а не {1}.</translation>
  </message>
  <message>
   <source>The closing deviation's radius {0} is over the bound {1}.</source>
   <extracomment>solvers/adequacy.py; {0} is true_radius; {1} is radius</extracomment>
   <translation>Радиус отклонения замыкающего звена {0} больше границы {1}.</translation>
  </message>
  <message>
   <source>Epsilon must lie between 0 and 1 (0.01 is 1 %), not {0}.</source>
   <extracomment>solvers/adequacy.py; {0} is epsilon</extracomment>
   <translation>Эпсилон должен быть между 0 и 1 (0.01 — это 1 %), а не {0}.</translation>
  </message>
  <message>
   <source>The allowance</source>
   <extracomment>solvers/adequacy.py</extracomment>
   <translation>Допустимая погрешность</translation>
  </message>
  <message>
   <source>The allowance and the radius cannot be negative.</source>
   <extracomment>solvers/adequacy.py</extracomment>
   <translation>Допустимая погрешность и радиус не могут быть отрицательными.</translation>
  </message>
  <message>
   <source>Give one or more chains to allocate.</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation>Задайте хотя бы одну цепь для назначения допусков.</translation>
  </message>
  <message>
   <source>Only the methods {0} solve for one link.</source>
   <extracomment>solvers/allocation/__init__.py; {0} is ' and '.join(ONE_LINK_METHODS)</extracomment>
   <translation>Для одного звена решают только методы {0}.</translation>
  </message>
  <message>
   <source>The number of alternatives</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation>Число вариантов</translation>
  </message>
  <message>
   <source>'genetics' must be a Genetics, not {0}.</source>
   <extracomment>solvers/allocation/__init__.py; {0} is genetics</extracomment>
   <translation>'genetics' должно быть Genetics, а не {0}.</translation>
  </message>
  <message>
   <source>Give one analysis for all chains, or one for each, the other chains included.</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation>Задайте один метод расчёта для всех цепей или по одному для каждой, включая остальные.</translation>
  </message>
  <message>
   <source>No link is free, so nothing changes.</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation>Свободных звеньев нет, ничего не меняется.</translation>
  </message>
  <message>
   <source>Allocation takes a list of chains. In FreeCAD, use api.allocate for chain objects.</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation>Нужен список цепей. В FreeCAD для объектов-цепей используйте api.allocate.</translation>
  </message>
  <message>
   <source>Tolerances that hold for the linearised chain do not hold for the true one, even when tightened. {0} Bring the nominal sizes nearer to the requirement, or widen it.</source>
   <extracomment>solvers/allocation/__init__.py; {0} is ' '.join(found.notes)</extracomment>
   <translation>Допуски, годные для линеаризованной цепи, не годятся для действительной даже после ужесточения. {0+} Приблизьте номинальные размеры к требованию или расширьте его.</translation>
  </message>
  <message>
   <source>Allow more letters or grades, change a nominal, or use a method that solves one link's deviations.</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation>Разрешите больше основных отклонений или квалитетов, измените номинал или выберите метод, находящий отклонения одного звена.</translation>
  </message>
  <message>
   <source>The allowed fields can put the middle of {0} only at {1}..{2}, and it must be near {3}. {4}</source>
   <extracomment>solvers/allocation/__init__.py; {0} is chain.name; {1} is low; {2} is high; {3} is wanted; {4} is advice</extracomment>
   <translation>Разрешённые поля дают середину поля {0} лишь в {1}..{2}, а нужна около {3}. {4+}</translation>
  </message>
  <message>
   <source>No choice of the allowed fields keeps</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation>Никакие разрешённые поля не удерживают</translation>
  </message>
  <message>
   <source>The search found no allowed fields that keep</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation>Поиск не нашёл разрешённых полей, удерживающих</translation>
  </message>
  <message>
   <source>{0} {1} within the limits. {2}</source>
   <extracomment>solvers/allocation/__init__.py; {0} is verdict; {1} is names; {2} is advice</extracomment>
   <translation>{0+} {1} в пределах. {2+}</translation>
  </message>
  <message>
   <source>{0} would have to be {1} mm. Solve for another link.</source>
   <extracomment>solvers/allocation/classical.py; {0} is link.name; {1} is format_number(size)</extracomment>
   <translation>Звено {0} пришлось бы сделать {1} мм. Решите для другого звена.</translation>
  </message>
  <message>
   <source>No one nominal of {0} suits all of its chains. Solve for another link.</source>
   <extracomment>solvers/allocation/classical.py; {0} is link.name</extracomment>
   <translation>Ни один номинал {0} не подходит всем его цепям. Решите для другого звена.</translation>
  </message>
  <message>
   <source>No deviations of {0} bring the closing link of {1} within the limits. Check the nominal sizes against the requirement, or unlock another link.</source>
   <extracomment>solvers/allocation/classical.py; {0} is ', '.join((link.name for link in problem; {1} is ' and '.join((chain.name for chain in pr</extracomment>
   <translation>Никакие отклонения {0} не вводят замыкающее звено {1} в пределы. Сверьте номинальные размеры с требованием или освободите другое звено.</translation>
  </message>
  <message>
   <source>ISO 286 has none of the classes allowed for {0} at {1} mm. Allow other grades or letters, or lock the link.</source>
   <extracomment>solvers/allocation/fields.py; {0} is link.name; {1} is format_number(link.nominal)</extracomment>
   <translation>В ISO 286 нет ни одного поля допуска, разрешённого для {0} при {1} мм. Разрешите другие квалитеты или основные отклонения либо зафиксируйте звено.</translation>
  </message>
  <message>
   <source>'{0}' is a probability: give a number from 0 to 1.</source>
   <extracomment>solvers/allocation/genetic.py; {0} is name</extracomment>
   <translation>«{0}» — вероятность: задайте число от 0 до 1.</translation>
  </message>
  <message>
   <source>Allocation needs a requirement. Give the chain its minimum and maximum.</source>
   <extracomment>solvers/allocation/job.py</extracomment>
   <translation>Для назначения допусков нужно требование. Задайте минимум и максимум замыкающего звена.</translation>
  </message>
  <message>
   <source>The error adds up millimetres and degrees.</source>
   <extracomment>solvers/allocation/job.py</extracomment>
   <translation>В погрешности складываются миллиметры и градусы.</translation>
  </message>
  <message>
   <source>Name the one link to solve for, or mark it as compensating: one of {0}.</source>
   <extracomment>solvers/allocation/job.py; {0} is names</extracomment>
   <translation>Укажите искомое звено или отметьте его как увязочное: одно из {0}.</translation>
  </message>
  <message>
   <source>{0} is fixed. Unlock it, or solve for another link.</source>
   <extracomment>solvers/allocation/job.py; {0} is name</extracomment>
   <translation>Звено {0} зафиксировано. Освободите его или решите для другого звена.</translation>
  </message>
  <message>
   <source>{0} keeps its tolerance: {1}.</source>
   <extracomment>solvers/allocation/job.py; {0} is link.name; {1} is reason</extracomment>
   <translation>{0} сохраняет допуск: {1+}.</translation>
  </message>
  <message>
   <source>its scatter does not follow from its field</source>
   <extracomment>solvers/allocation/job.py</extracomment>
   <translation>его рассеяние не следует из поля допуска</translation>
  </message>
  <message>
   <source>ISO 286 has no classes for this size</source>
   <extracomment>solvers/allocation/job.py</extracomment>
   <translation>в ISO 286 нет полей допусков для этого размера</translation>
  </message>
  <message>
   <source>it has none to scale</source>
   <extracomment>solvers/allocation/job.py</extracomment>
   <translation>изменять нечего</translation>
  </message>
  <message>
   <source>{0} is {1}, and none of its links is free.</source>
   <extracomment>solvers/allocation/job.py; {0} is chain.name; {1} is format_span(found.minimum, found.maximum</extracomment>
   <translation>{0} равно {1}, и свободных звеньев в цепи нет.</translation>
  </message>
  <message>
   <source>Unlock a link, or use another method.</source>
   <extracomment>solvers/allocation/job.py</extracomment>
   <translation>Освободите звено или выберите другой метод.</translation>
  </message>
  <message>
   <source>{0} fails: {1}.</source>
   <extracomment>solvers/allocation/job.py; {0} is chain.name; {1} is span</extracomment>
   <translation>{0} не годна: {1}.</translation>
  </message>
  <message>
   <source>{0} was not selected, and now fails: {1}.</source>
   <extracomment>solvers/allocation/job.py; {0} is chain.name; {1} is span</extracomment>
   <translation>{0} не была выбрана и теперь не годна: {1}.</translation>
  </message>
  <message>
   <source>{0} was not selected, and still fails: {1}.</source>
   <extracomment>solvers/allocation/job.py; {0} is chain.name; {1} is span</extracomment>
   <translation>{0} не была выбрана и по-прежнему не годна: {1}.</translation>
  </message>
  <message>
   <source>The limits of {0} are the furthest that a search found, and not proven.</source>
   <extracomment>solvers/allocation/job.py; {0} is chain.name</extracomment>
   <translation>Пределы {0} — крайние из найденных поиском и не доказаны.</translation>
  </message>
  <message>
   <source>The field of {0} lies far from its nominal. Consider a nominal of {1} instead.</source>
   <extracomment>solvers/allocation/job.py; {0} is link.name; {1} is middle</extracomment>
   <translation>Поле допуска {0} далеко от номинала. Возможно, лучше номинал {1}.</translation>
  </message>
  <message>
   <source>{0} is finer than IT{1}.</source>
   <extracomment>solvers/allocation/job.py; {0} is link.name; {1} is link.design.grades[0]</extracomment>
   <translation>{0} точнее IT{1}.</translation>
  </message>
  <message>
   <source>{0} is coarser than IT{1}.</source>
   <extracomment>solvers/allocation/job.py; {0} is link.name; {1} is link.design.grades[1]</extracomment>
   <translation>{0} грубее IT{1}.</translation>
  </message>
  <message>
   <source>Unknown analysis {0}. Use one of: {1}.</source>
   <extracomment>solvers/allocation/problem.py; {0} is name; {1} is ', '.join(ANALYSES)</extracomment>
   <translation>Неизвестный метод расчёта {0}. Возможны: {1}.</translation>
  </message>
  <message>
   <source>{0} is {1} in one place and {2} in another. Links of one name are one dimension: give them one nominal, or names of their own.</source>
   <extracomment>solvers/allocation/problem.py; {0} is link.name; {1} is first; {2} is link</extracomment>
   <translation>{0} в одном месте равно {1}, а в другом — {2}. Одноимённые звенья — один размер: задайте им один номинал или разные имена.</translation>
  </message>
  <message>
   <source>The chains allow {0} no grade in common. Give it one range of grades.</source>
   <extracomment>solvers/allocation/problem.py; {0} is name</extracomment>
   <translation>У цепей нет общего разрешённого квалитета для {0}. Задайте один диапазон квалитетов.</translation>
  </message>
  <message>
   <source>The chains allow {0} no letter in common. Give it one list of letters.</source>
   <extracomment>solvers/allocation/problem.py; {0} is name</extracomment>
   <translation>У цепей нет общего разрешённого основного отклонения для {0}. Задайте один список.</translation>
  </message>
  <message>
   <source>{0} {1} ({2} of the variance)</source>
   <extracomment>solvers/allocation/problem.py; {0} is link.name; {1} is amount(abs(link.ratio) * link.tolerance); {2} is part.contributions.get(link.name, 0)</extracomment>
   <translation>{0} {1} ({2} дисперсии)</translation>
  </message>
  <message>
   <source>{0} allows a tolerance of {1}.</source>
   <extracomment>solvers/allocation/problem.py; {0} is chain.name; {1} is amount(room)</extracomment>
   <translation>{0} разрешает допуск {1}.</translation>
  </message>
  <message>
   <source>, {0} too much</source>
   <extracomment>solvers/allocation/problem.py; {0} is amount(taken - room)</extracomment>
   <translation>, избыток {0}</translation>
  </message>
  <message>
   <source>Its fixed links take {0}{1}: {2}.</source>
   <extracomment>solvers/allocation/problem.py; {0} is amount(taken); {1} is excess; {2} is users</extracomment>
   <translation>Фиксированные звенья занимают {0}{1+}: {2}.</translation>
  </message>
  <message>
   <source>Nothing is left for the others.</source>
   <extracomment>solvers/allocation/problem.py</extracomment>
   <translation>Остальным ничего не остаётся.</translation>
  </message>
  <message>
   <source>With the others as fine as allowed it needs {0}, {1} too much.</source>
   <extracomment>solvers/allocation/problem.py; {0} is amount(needed); {1} is amount(needed - room)</extracomment>
   <translation>При наименьших разрешённых допусках остальных нужно {0}, избыток {1}.</translation>
  </message>
  <message>
   <source>Widen the requirement</source>
   <extracomment>solvers/allocation/problem.py</extracomment>
   <translation>Расширьте требование</translation>
  </message>
  <message>
   <source>unlock a link</source>
   <extracomment>solvers/allocation/problem.py</extracomment>
   <translation>освободите звено</translation>
  </message>
  <message>
   <source>allow finer tolerances</source>
   <extracomment>solvers/allocation/problem.py</extracomment>
   <translation>разрешите более жёсткие допуски</translation>
  </message>
  <message>
   <source>{0} {1}, or use selective assembly, fitting or adjustment.</source>
   <extracomment>solvers/allocation/problem.py; {0} is text; {1} is ', '.join(ways)</extracomment>
   <translation>{0+} {1+} либо примените групповую взаимозаменяемость, пригонку или регулирование.</translation>
  </message>
  <message>
   <source>{0} has one limit, {1}, and reaches it with the free links at their nominal sizes. Give the requirement both limits, or change a nominal.</source>
   <extracomment>solvers/allocation/problem.py; {0} is chain.name; {1} is format_number(given)</extracomment>
   <translation>У {0} один предел, {1}, и он достигается уже при номинальных размерах свободных звеньев. Задайте оба предела или измените номинал.</translation>
  </message>
  <message>
   <source>{0} has one limit, so {1}..{2} was shared out. Give it both limits to choose that range yourself.</source>
   <extracomment>solvers/allocation/problem.py; {0} is chain.name; {1} is format_number(low, 6); {2} is format_number(high, 6)</extracomment>
   <translation>У {0} один предел, поэтому распределён диапазон {1}..{2}. Задайте оба предела, чтобы выбрать его самостоятельно.</translation>
  </message>
  <message>
   <source>The cheapest rows of the cost tables were not found: {0} Shorten the tables.</source>
   <extracomment>solvers/allocation/widths.py; {0} is found.message</extracomment>
   <translation>Самые дешёвые строки таблиц стоимости не найдены: {0} Сократите таблицы.</translation>
  </message>
  <message>
   <source>The least cost was not found ({0}). Check the links' costs.</source>
   <extracomment>solvers/allocation/widths.py; {0} is found.message</extracomment>
   <translation>Наименьшая стоимость не найдена ({0}). Проверьте стоимости звеньев.</translation>
  </message>
  <message>
   <source>The measured sizes of {0} are those of one shim. Give it another law.</source>
   <extracomment>solvers/compensation/adjusting.py; {0} is link</extracomment>
   <translation>Измеренные размеры {0} относятся к одной прокладке. Задайте другой закон.</translation>
  </message>
  <message>
   <source>The tolerance of {0}, {1} {2}, leaves no step between shims. Make it well under {3} {4}.</source>
   <extracomment>solvers/compensation/adjusting.py; {0} is link; {1} is format_number(shim.tolerance); {2} is shim.unit; {3} is format_number(window, 6); {4} is shim.unit</extracomment>
   <translation>Допуск {0}, {1} {2}, не оставляет ступени между прокладками. Сделайте его заметно меньше {3} {4}.</translation>
  </message>
  <message>
   <source>No even steps of {0} suit {1}. Make its tolerance finer, or adjust it freely.</source>
   <extracomment>solvers/compensation/adjusting.py; {0} is link; {1} is chain.name</extracomment>
   <translation>Равные ступени {0} не подходят для {1}. Ужесточите его допуск или регулируйте плавно.</translation>
  </message>
  <message>
   <source>{0} would need {1} sizes. Make its own tolerance finer, tighten the other links, or fit it.</source>
   <extracomment>solvers/compensation/adjusting.py; {0} is name; {1} is steps + 1</extracomment>
   <translation>Для {0} понадобилось бы размеров: {1}. Ужесточите его допуск или допуски других звеньев либо примените пригонку.</translation>
  </message>
  <message>
   <source>{0} is not a chain. In FreeCAD, api.to_chain gives one.</source>
   <extracomment>solvers/compensation/common.py; {0} is chain</extracomment>
   <translation>{0} не является цепью. В FreeCAD её даёт api.to_chain.</translation>
  </message>
  <message>
   <source>{0} has no link {1}. Name one of: {2}.</source>
   <extracomment>solvers/compensation/common.py; {0} is chain.name; {1} is name; {2} is names</extracomment>
   <translation>В {0} нет звена {1}. Укажите одно из: {2}.</translation>
  </message>
  <message>
   <source>{0} does not move the closing link. Choose another link.</source>
   <extracomment>solvers/compensation/common.py; {0} is link.name</extracomment>
   <translation>{0} не влияет на замыкающее звено. Выберите другое звено.</translation>
  </message>
  <message>
   <source>{0} varies after assembly, so it cannot be sorted or set. Choose another link.</source>
   <extracomment>solvers/compensation/common.py; {0} is link.name</extracomment>
   <translation>{0} меняется после сборки, поэтому его нельзя сортировать или регулировать. Выберите другое звено.</translation>
  </message>
  <message>
   <source>The linear model of {0} is unreliable, so use the worst case to compensate it.</source>
   <extracomment>solvers/compensation/common.py; {0} is chain.name</extracomment>
   <translation>Линейная модель цепи {0} ненадёжна, поэтому рассчитайте компенсацию методом максимума-минимума.</translation>
  </message>
  <message>
   <source>A compensator needs both required limits. Give them to {0}.</source>
   <extracomment>solvers/compensation/common.py; {0} is chain.name</extracomment>
   <translation>Компенсатору нужны оба требуемых предела. Задайте их для {0}.</translation>
  </message>
  <message>
   <source>The dimension of {0} is in the chain twice. Choose a link that is there once.</source>
   <extracomment>solvers/compensation/common.py; {0} is name</extracomment>
   <translation>Размер {0} входит в цепь дважды. Выберите звено, входящее один раз.</translation>
  </message>
  <message>
   <source>No size of {0} brings {1} to its limit. Choose another link.</source>
   <extracomment>solvers/compensation/common.py; {0} is link.name; {1} is self.chain.name</extracomment>
   <translation>Никакой размер {0} не приводит {1} к пределу. Выберите другое звено.</translation>
  </message>
  <message>
   <source>{0} would have to go down to {1} mm. Make room for a part that is over {2} mm thicker, or tighten the other links.</source>
   <extracomment>solvers/compensation/common.py; {0} is self.link.name; {1} is smallest; {2} is -smallest</extracomment>
   <translation>{0} пришлось бы уменьшить до {1} мм. Освободите место для детали толще более чем на {2} мм или ужесточите остальные звенья.</translation>
  </message>
  <message>
   <source>The accuracy</source>
   <extracomment>solvers/compensation/fitting.py</extracomment>
   <translation>Точность</translation>
  </message>
  <message>
   <source>The accuracy of fitting is a tolerance: give zero or more.</source>
   <extracomment>solvers/compensation/fitting.py</extracomment>
   <translation>Точность пригонки — это допуск: задайте ноль или больше.</translation>
  </message>
  <message>
   <source>Fitting to {0} {1} is coarser than {2} allows. It must be within {3} {4}.</source>
   <extracomment>solvers/compensation/fitting.py; {0} is format_number(accuracy); {1} is made.unit; {2} is chain.name; {3} is format_number((part.high - part.low) / a; {4} is made.unit</extracomment>
   <translation>Пригонка с точностью {0} {1} грубее, чем допускает {2}. Нужно не более {3} {4}.</translation>
  </message>
  <message>
   <source>The measured sizes of {0} would not move with its stock. Give it another law.</source>
   <extracomment>solvers/compensation/fitting.py; {0} is link</extracomment>
   <translation>Измеренные размеры {0} не сместятся вместе с припуском. Задайте другой закон.</translation>
  </message>
  <message>
   <source>Give every sorted link the same number of groups.</source>
   <extracomment>solvers/compensation/selective.py</extracomment>
   <translation>Задайте всем сортируемым звеньям одинаковое число групп.</translation>
  </message>
  <message>
   <source>Give the number of groups, or give {0} a requirement.</source>
   <extracomment>solvers/compensation/selective.py; {0} is chain.name</extracomment>
   <translation>Задайте число групп или требование для {0}.</translation>
  </message>
  <message>
   <source>The number of groups</source>
   <extracomment>solvers/compensation/selective.py</extracomment>
   <translation>Число групп</translation>
  </message>
  <message>
   <source>Even {0} groups of {1} leave {2} at {3}. Sorting cancels only tolerances that match, and moves no field: give the sorted links equal tolerances, centre the chain, or tighten the links that are not sorted.</source>
   <extracomment>solvers/compensation/selective.py; {0} is MOST_GROUPS; {1} is ' and '.join((link.name for link in sort; {2} is chain.name; {3} is format_span(low, high, 4)</extracomment>
   <translation>Даже при числе групп {0} для {1} цепь {2} остаётся в {3}. Сортировка компенсирует лишь равные допуски и не сдвигает поле: уравняйте допуски сортируемых звеньев, центрируйте цепь или ужесточите несортируемые звенья.</translation>
  </message>
  <message>
   <source>Selective assembly needs a chain, and two or more of its toleranced links to sort.</source>
   <extracomment>solvers/compensation/selective.py</extracomment>
   <translation>Для групповой взаимозаменяемости нужны цепь и не менее двух её звеньев с допусками.</translation>
  </message>
  <message>
   <source>{0} has no tolerance, so there is nothing to sort. Choose another link.</source>
   <extracomment>solvers/compensation/selective.py; {0} is link.name</extracomment>
   <translation>У {0} нет допуска, сортировать нечего. Выберите другое звено.</translation>
  </message>
  <message>
   <source>Sorting breaks the correlation of {0}. Remove it, or sort other links.</source>
   <extracomment>solvers/compensation/selective.py; {0} is link.name</extracomment>
   <translation>Сортировка нарушает корреляцию {0}. Уберите её или сортируйте другие звенья.</translation>
  </message>
  <message>
   <source>A group's limit</source>
   <extracomment>solvers/compensation/selective.py</extracomment>
   <translation>Граница группы</translation>
  </message>
  <message>
   <source>Give {0} 2 to {1} different deviations that bound its groups.</source>
   <extracomment>solvers/compensation/selective.py; {0} is link.name; {1} is MOST_GROUPS + 1</extracomment>
   <translation>Задайте для {0} от 2 до {1} различных отклонений — границ групп.</translation>
  </message>
  <message>
   <source>The groups of {0} pass its field, {1}. Give deviations within it.</source>
   <extracomment>solvers/compensation/selective.py; {0} is link.name; {1} is link</extracomment>
   <translation>Группы {0} выходят за поле допуска {1}. Задайте отклонения в его пределах.</translation>
  </message>
  <message>
   <source>After assembly {0} varies by {1} {2} with {3}, and {4} is allowed. No compensator can follow that: reduce it, or widen the requirement.</source>
   <extracomment>solvers/compensation/service.py; {0} is chain.name; {1} is swing; {2} is chain.unit; {3} is listing(names); {4} is room</extracomment>
   <translation>После сборки цепь {0} меняется на {1} {2} из-за {3}, а допустимо {4}. Компенсатор этого не устранит: уменьшите изменение или расширьте требование.</translation>
  </message>
  <message>
   <source>The number of threads</source>
   <extracomment>solvers/monte_carlo.py</extracomment>
   <translation>Число потоков</translation>
  </message>
  <message>
   <source>{0} of {1} trials could be assembled. Check the sizes, or run more trials.</source>
   <extracomment>solvers/monte_carlo.py; {0} is tally.count; {1} is done</extracomment>
   <translation>Собрать удалось {0} из {1} испытаний. Проверьте размеры или увеличьте число испытаний.</translation>
  </message>
  <message>
   <source>Monte Carlo</source>
   <extracomment>solvers/monte_carlo.py</extracomment>
   <translation>Монте-Карло</translation>
  </message>
  <message>
   <source>The {0} must lie between 0 and 1, such as {1} for {2}, not {3}.</source>
   <extracomment>solvers/monte_carlo.py; {0} is name; {1} is usual; {2} is usual; {3} is value</extracomment>
   <translation>Величина «{0}» должна быть между 0 и 1, например {1} для {2}, а не {3}.</translation>
  </message>
  <message>
   <source>A precision is that of the reject rate, which needs a requirement. Give the chain one.</source>
   <extracomment>solvers/monte_carlo.py</extracomment>
   <translation>Точность относится к доле брака, а для неё нужно требование. Задайте его цепи.</translation>
  </message>
  <message>
   <source>normal approximation</source>
   <extracomment>solvers/statistical.py</extracomment>
   <translation>нормальное приближение</translation>
  </message>
  <message>
   <source>The coefficient t</source>
   <extracomment>solvers/statistical.py</extracomment>
   <translation>Коэффициент риска t</translation>
  </message>
  <message>
   <source>The coefficient t must lie between 0.1 and 8 (3 is usual), not {0}.</source>
   <extracomment>solvers/statistical.py; {0} is t</extracomment>
   <translation>Коэффициент риска t должен быть между 0.1 и 8 (обычно 3), а не {0}.</translation>
  </message>
  <message>
   <source>The ratios change too much within the tolerances: the best fit is {0} off the model.</source>
   <extracomment>solvers/surrogate.py; {0} is best.error</extracomment>
   <translation>Передаточные отношения слишком меняются в пределах допусков: лучшее приближение отличается от модели на {0}.</translation>
  </message>
  <message>
   <source>The chain passes over the range as a whole, but fails when held at {0} °C.</source>
   <extracomment>solvers/verdict.py; {0} is celsius</extracomment>
   <translation>В диапазоне в целом цепь годна, но при постоянных {0} °C — нет.</translation>
  </message>
  <message>
   <source>The closing link is not normal: it passes by its limits, yet {0} are rejects, against a risk of {1}.</source>
   <extracomment>solvers/verdict.py; {0} is format_rate(scatter.reject_rate); {1} is format_rate(chain.risk)</extracomment>
   <translation>Распределение замыкающего звена не нормальное: по пределам оно проходит, но брак составляет {0} при риске {1}.</translation>
  </message>
  <message>
   <source>found by search, not proven</source>
   <extracomment>solvers/verdict.py</extracomment>
   <translation>найдено поиском, не доказано</translation>
  </message>
  <message>
   <source>Non-linear: the worst case is {0} {1} ({2}); the linear estimate is {3}.</source>
   <extracomment>solvers/verdict.py; {0} is true; {1} is chain.unit; {2} is how; {3} is linear</extracomment>
   <translation>Нелинейная цепь: максимум-минимум {0} {1} ({2+}); линейная оценка {3}.</translation>
  </message>
  <message>
   <source>Some good parts cannot be assembled, such as {0}. The limits are those of the rest.</source>
   <extracomment>solvers/verdict.py; {0} is sizes</extracomment>
   <translation>Часть годных деталей не собирается, например {0}. Пределы даны для остальных.</translation>
  </message>
  <message>
   <source>The linear and statistical results cannot be trusted. {0}</source>
   <extracomment>solvers/verdict.py; {0} is ' '.join(reasons)</extracomment>
   <translation>Линейному и вероятностному результатам доверять нельзя. {0+}</translation>
  </message>
  <message>
   <source>No sizes within the tolerances were found at which the parts fit. Check the deviations.</source>
   <extracomment>solvers/worst_case.py</extracomment>
   <translation>В пределах допусков не найдено размеров, при которых детали собираются. Проверьте отклонения.</translation>
  </message>
 </context>
 <context>
  <name>Command</name>
  <message>
   <source>Set design limits</source>
   <extracomment>api/_allocation.py</extracomment>
   <translation>Задать ограничения</translation>
  </message>
  <message>
   <source>Allocate tolerances</source>
   <extracomment>api/_allocation.py</extracomment>
   <translation>Назначить допуски</translation>
  </message>
  <message>
   <source>Set nominal</source>
   <extracomment>api/_allocation.py</extracomment>
   <translation>Задать номинал</translation>
  </message>
  <message>
   <source>Set requirement</source>
   <extracomment>api/_chains.py</extracomment>
   <translation>Задать требование</translation>
  </message>
  <message>
   <source>Set general tolerance</source>
   <extracomment>api/_chains.py</extracomment>
   <translation>Задать общий допуск</translation>
  </message>
  <message>
   <source>Delete chain</source>
   <extracomment>api/_chains.py</extracomment>
   <translation>Удалить цепь</translation>
  </message>
  <message>
   <source>Make diaphragm</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation>Создать мембрану</translation>
  </message>
  <message>
   <source>Edit diaphragm</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation>Изменить мембрану</translation>
  </message>
  <message>
   <source>Optimise diaphragm</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation>Оптимизировать мембрану</translation>
  </message>
  <message>
   <source>Size diaphragm</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation>Подобрать размеры мембраны</translation>
  </message>
  <message>
   <source>Make diaphragm body</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation>Создать тело мембраны</translation>
  </message>
  <message>
   <source>Make diaphragm chain</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation>Создать цепь мембраны</translation>
  </message>
  <message>
   <source>Add travel</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation>Добавить ход</translation>
  </message>
  <message>
   <source>Take tolerances from drawings</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation>Взять допуски с чертежей</translation>
  </message>
  <message>
   <source>Write tolerances to drawings</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation>Записать допуски в чертежи</translation>
  </message>
  <message>
   <source>Tie link to drawing</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation>Связать звено с чертежом</translation>
  </message>
  <message>
   <source>Place chain on page</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation>Поместить цепь на лист</translation>
  </message>
  <message>
   <source>Copy chains to spreadsheet</source>
   <extracomment>api/_exchange.py</extracomment>
   <translation>Копировать цепи в таблицу</translation>
  </message>
  <message>
   <source>Import chains</source>
   <extracomment>api/_importing.py</extracomment>
   <translation>Импорт цепей</translation>
  </message>
  <message>
   <source>Make laminate</source>
   <extracomment>api/_laminates.py</extracomment>
   <translation>Создать слоистый пакет</translation>
  </message>
  <message>
   <source>Edit laminate</source>
   <extracomment>api/_laminates.py</extracomment>
   <translation>Изменить слоистый пакет</translation>
  </message>
  <message>
   <source>Set tolerance</source>
   <extracomment>api/_links.py</extracomment>
   <translation>Задать допуск</translation>
  </message>
  <message>
   <source>Set distribution</source>
   <extracomment>api/_links.py</extracomment>
   <translation>Задать закон распределения</translation>
  </message>
  <message>
   <source>Add link</source>
   <extracomment>api/_links.py</extracomment>
   <translation>Добавить звено</translation>
  </message>
  <message>
   <source>Remove link</source>
   <extracomment>api/_links.py</extracomment>
   <translation>Убрать звено</translation>
  </message>
  <message>
   <source>Put link back</source>
   <extracomment>api/_links.py</extracomment>
   <translation>Вернуть звено</translation>
  </message>
  <message>
   <source>Reverse link</source>
   <extracomment>api/_links.py</extracomment>
   <translation>Обратить звено</translation>
  </message>
  <message>
   <source>Make mechanism</source>
   <extracomment>api/_mechanisms.py</extracomment>
   <translation>Создать механизм</translation>
  </message>
  <message>
   <source>Edit mechanism</source>
   <extracomment>api/_mechanisms.py</extracomment>
   <translation>Изменить механизм</translation>
  </message>
  <message>
   <source>Remove formula</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation>Убрать формулу</translation>
  </message>
  <message>
   <source>Set formula</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation>Задать формулу</translation>
  </message>
  <message>
   <source>Measure non-linearity</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation>Измерить нелинейность</translation>
  </message>
  <message>
   <source>Add chain as link</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation>Добавить цепь как звено</translation>
  </message>
  <message>
   <source>Edit link</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation>Изменить звено</translation>
  </message>
  <message>
   <source>Make spatial chain</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation>Создать пространственную цепь</translation>
  </message>
  <message>
   <source>Add frame</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation>Добавить систему координат</translation>
  </message>
  <message>
   <source>Add frames</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation>Добавить системы координат</translation>
  </message>
  <message>
   <source>Edit frame</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation>Изменить систему координат</translation>
  </message>
  <message>
   <source>Remove frame</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation>Убрать систему координат</translation>
  </message>
  <message>
   <source>Locate part</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation>Базировать деталь</translation>
  </message>
  <message>
   <source>Set deviation</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation>Задать отклонение</translation>
  </message>
  <message>
   <source>Make chain</source>
   <extracomment>api/_tracing.py</extracomment>
   <translation>Создать цепь</translation>
  </message>
  <message>
   <source>Trace gap</source>
   <extracomment>api/_tracing.py</extracomment>
   <translation>Выявить размерную цепь</translation>
  </message>
  <message>
   <source>Set risk</source>
   <extracomment>api/_variation.py</extracomment>
   <translation>Задать риск</translation>
  </message>
  <message>
   <source>Correlate links</source>
   <extracomment>api/_variation.py</extracomment>
   <translation>Задать корреляцию звеньев</translation>
  </message>
  <message>
   <source>Add source of variation</source>
   <extracomment>api/_variation.py</extracomment>
   <translation>Добавить источник рассеяния</translation>
  </message>
  <message>
   <source>Edit source of variation</source>
   <extracomment>api/_variation.py</extracomment>
   <translation>Изменить источник рассеяния</translation>
  </message>
  <message>
   <source>Set temperature</source>
   <extracomment>api/_variation.py</extracomment>
   <translation>Задать температуру</translation>
  </message>
  <message>
   <source>Set expansion</source>
   <extracomment>api/_variation.py</extracomment>
   <translation>Задать коэффициент расширения</translation>
  </message>
 </context>
 <context>
  <name>App::Property</name>
  <message>
   <source>The drawing dimension tied by hand</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation>Размер чертежа, связанный вручную</translation>
  </message>
  <message>
   <source>What the XML had beside the chain</source>
   <extracomment>api/_importing.py</extracomment>
   <translation>Прочие данные XML, помимо цепи</translation>
  </message>
  <message>
   <source>What allocation may do with the link, as JSON</source>
   <extracomment>objects/aspects/design.py</extracomment>
   <translation>Что разрешено при назначении допуска звена, в JSON</translation>
  </message>
  <message>
   <source>What the chain's model knows the link as</source>
   <extracomment>objects/aspects/nonlinear.py</extracomment>
   <translation>Обозначение звена в модели цепи</translation>
  </message>
  <message>
   <source>The ratio to return to when the model goes</source>
   <extracomment>objects/aspects/nonlinear.py</extracomment>
   <translation>Передаточное отношение, возвращаемое при удалении модели</translation>
  </message>
  <message>
   <source>What gives the closing function, if it is not a sum</source>
   <extracomment>objects/aspects/nonlinear.py</extracomment>
   <translation>Что задаёт замыкающую функцию, если это не сумма</translation>
  </message>
  <message>
   <source>The non-linearity as last measured, as JSON</source>
   <extracomment>objects/aspects/nonlinear.py</extracomment>
   <translation>Последняя измеренная нелинейность, в JSON</translation>
  </message>
  <message>
   <source>The links that are chains themselves</source>
   <extracomment>objects/aspects/nonlinear.py</extracomment>
   <translation>Звенья, которые сами являются цепями</translation>
  </message>
  <message>
   <source>What a float or a geometric tolerance is made from, as JSON</source>
   <extracomment>objects/aspects/variation.py</extracomment>
   <translation>Исходные данные смещения или геометрического допуска, в JSON</translation>
  </message>
  <message>
   <source>The coefficient by the mark of each pair, as JSON</source>
   <extracomment>objects/aspects/variation.py</extracomment>
   <translation>Коэффициент по метке каждой пары, в JSON</translation>
  </message>
  <message>
   <source>The part's thermal expansion in 10⁻⁶/K; empty takes its material's</source>
   <extracomment>objects/aspects/variation.py</extracomment>
   <translation>Температурный коэффициент расширения детали в 10⁻⁶/К; если пусто — по материалу</translation>
  </message>
  <message>
   <source>Whether the operating range counts</source>
   <extracomment>objects/aspects/variation.py</extracomment>
   <translation>Учитывается ли рабочий диапазон</translation>
  </message>
  <message>
   <source>The lowest operating temperature, in °C</source>
   <extracomment>objects/aspects/variation.py</extracomment>
   <translation>Наименьшая рабочая температура, °C</translation>
  </message>
  <message>
   <source>The highest operating temperature, in °C</source>
   <extracomment>objects/aspects/variation.py</extracomment>
   <translation>Наибольшая рабочая температура, °C</translation>
  </message>
  <message>
   <source>The stored format</source>
   <extracomment>objects/base.py</extracomment>
   <translation>Формат хранения</translation>
  </message>
  <message>
   <source>What the object is</source>
   <extracomment>objects/base.py</extracomment>
   <translation>Что это за объект</translation>
  </message>
  <message>
   <source>The closing link's nominal</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Номинальный размер замыкающего звена</translation>
  </message>
  <message>
   <source>The smallest closing link</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Наименьший предельный размер замыкающего звена</translation>
  </message>
  <message>
   <source>The largest closing link</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Наибольший предельный размер замыкающего звена</translation>
  </message>
  <message>
   <source>The upper deviation</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Верхнее предельное отклонение</translation>
  </message>
  <message>
   <source>The lower deviation</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Нижнее предельное отклонение</translation>
  </message>
  <message>
   <source>The smallest closing link by the ratios alone</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Наименьшее замыкающее звено только по передаточным отношениям</translation>
  </message>
  <message>
   <source>The largest closing link by the ratios alone</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Наибольшее замыкающее звено только по передаточным отношениям</translation>
  </message>
  <message>
   <source>The mean closing link</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Среднее значение замыкающего звена</translation>
  </message>
  <message>
   <source>The standard deviation</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Среднее квадратическое отклонение</translation>
  </message>
  <message>
   <source>The lower limit at the chain's risk</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Нижний предел при заданном риске</translation>
  </message>
  <message>
   <source>The upper limit at the chain's risk</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Верхний предел при заданном риске</translation>
  </message>
  <message>
   <source>The share of assemblies outside the requirement, 0 to 1</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Доля сборок вне требования, от 0 до 1</translation>
  </message>
  <message>
   <source>Needs both required limits</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Нужны оба требуемых предела</translation>
  </message>
  <message>
   <source>Needs a required limit</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Нужен требуемый предел</translation>
  </message>
  <message>
   <source>mm, deg, N or MPa</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>mm, deg, N или MPa</translation>
  </message>
  <message>
   <source>The chain's name</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Имя цепи</translation>
  </message>
  <message>
   <source>The traced gap, if there is one</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Зазор, для которого выявлена цепь, если он есть</translation>
  </message>
  <message>
   <source>The links</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Звенья</translation>
  </message>
  <message>
   <source>pass, fail, broken or no requirement</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>pass (годно), fail (не годно), broken (нарушена) или no requirement (нет требования)</translation>
  </message>
  <message>
   <source>Why the chain is broken</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Почему цепь нарушена</translation>
  </message>
  <message>
   <source>Whether the chain is a sum, and how far a sum can stand for it</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Является ли цепь суммой и насколько сумма её заменяет</translation>
  </message>
  <message>
   <source>What the result rests on</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>На чём основан результат</translation>
  </message>
  <message>
   <source>What the model adds to the name</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Что модель добавляет к имени</translation>
  </message>
  <message>
   <source>Whether the statistical results are simulated</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Получены ли вероятностные результаты моделированием</translation>
  </message>
  <message>
   <source>Whether a mechanism is held at one position</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Рассчитан ли механизм только в одном положении</translation>
  </message>
  <message>
   <source>The temperatures that alone fail the chain, in °C</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Температуры, при которых цепь не годна, °C</translation>
  </message>
  <message>
   <source>Whether the closing link has a required minimum</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Задан ли требуемый минимум замыкающего звена</translation>
  </message>
  <message>
   <source>The smallest closing link that works</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Наименьшее допустимое замыкающее звено</translation>
  </message>
  <message>
   <source>Whether the closing link has a required maximum</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Задан ли требуемый максимум замыкающего звена</translation>
  </message>
  <message>
   <source>The largest closing link that works</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Наибольшее допустимое замыкающее звено</translation>
  </message>
  <message>
   <source>The analysis that gives the verdict</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Метод расчёта, по которому даётся оценка</translation>
  </message>
  <message>
   <source>The share outside the statistical limits, 0 to 1</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>Доля вне вероятностных пределов, от 0 до 1</translation>
  </message>
  <message>
   <source>The chain that is shown</source>
   <extracomment>objects/chain_view.py</extracomment>
   <translation>Показанная цепь</translation>
  </message>
  <message>
   <source>The greatest von Mises stress in the chosen case, in MPa</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Наибольшее напряжение по Мизесу в выбранном случае, МПа</translation>
  </message>
  <message>
   <source>The yield stress over the safety factor, in MPa</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Предел текучести, делённый на коэффициент запаса, МПа</translation>
  </message>
  <message>
   <source>For the chosen case, in MPa</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Для выбранного случая, МПа</translation>
  </message>
  <message>
   <source>On a held centre, in N</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>На закреплённом центре, Н</translation>
  </message>
  <message>
   <source>Of a free centre, in mm</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Свободного центра, мм</translation>
  </message>
  <message>
   <source>The diaphragm's name</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Имя мембраны</translation>
  </message>
  <message>
   <source>To the clamped rim</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>До заделки</translation>
  </message>
  <message>
   <source>Of the rigid centre</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Жёсткого центра</translation>
  </message>
  <message>
   <source>Of the ring that bends</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Изгибаемого кольца</translation>
  </message>
  <message>
   <source>A value or a range, such as 5..80 kgf/cm²</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Значение или диапазон, например 5..80 kgf/cm²</translation>
  </message>
  <message>
   <source>Held, as by a force sensor, or free to travel</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Закреплён, как датчиком силы, или свободен</translation>
  </message>
  <message>
   <source>The FreeCAD material that the values were copied from</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Материал FreeCAD, из которого взяты значения</translation>
  </message>
  <message>
   <source>E, such as 200 GPa</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>E, например 200 GPa</translation>
  </message>
  <message>
   <source>μ; leave it empty to give the shear modulus</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>μ; оставьте пустым, чтобы задать модуль сдвига</translation>
  </message>
  <message>
   <source>G; leave it empty to give Poisson's ratio</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>G; оставьте пустым, чтобы задать коэффициент Пуассона</translation>
  </message>
  <message>
   <source>Such as 785 MPa</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Например 785 MPa</translation>
  </message>
  <message>
   <source>The factor of safety against yield</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Коэффициент запаса по текучести</translation>
  </message>
  <message>
   <source>What has the bound dimension</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Объект с привязанным размером</translation>
  </message>
  <message>
   <source>The dimension, as JSON</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Размер, в JSON</translation>
  </message>
  <message>
   <source>Why there are no results</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Почему нет результатов</translation>
  </message>
  <message>
   <source>Where the chosen case leaves the theory's range</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>Где выбранный случай выходит за область теории</translation>
  </message>
  <message>
   <source>Whose sizes, material and pressure these are</source>
   <extracomment>objects/diaphragm_model.py</extracomment>
   <translation>Чьи это размеры, материал и давление</translation>
  </message>
  <message>
   <source>The closing value</source>
   <extracomment>objects/diaphragm_model.py</extracomment>
   <translation>Замыкающая величина</translation>
  </message>
  <message>
   <source>Where the tolerances leave the theory's range</source>
   <extracomment>objects/diaphragm_model.py</extracomment>
   <translation>Где допуски выходят за область теории</translation>
  </message>
  <message>
   <source>The closing link, from the names of the links</source>
   <extracomment>objects/formula.py</extracomment>
   <translation>Замыкающее звено через имена составляющих звеньев</translation>
  </message>
  <message>
   <source>The unit that the formula gives</source>
   <extracomment>objects/formula.py</extracomment>
   <translation>Единица результата формулы</translation>
  </message>
  <message>
   <source>mm or deg</source>
   <extracomment>objects/gap.py</extracomment>
   <translation>mm или deg</translation>
  </message>
  <message>
   <source>The gap as modelled</source>
   <extracomment>objects/gap.py</extracomment>
   <translation>Зазор по модели</translation>
  </message>
  <message>
   <source>Why the gap cannot be traced</source>
   <extracomment>objects/gap.py</extracomment>
   <translation>Почему не удаётся выявить цепь</translation>
  </message>
  <message>
   <source>The picks and the choices for tracing, as JSON</source>
   <extracomment>objects/gap.py</extracomment>
   <translation>Выбранные элементы и параметры выявления, в JSON</translation>
  </message>
  <message>
   <source>The last trace, as JSON</source>
   <extracomment>objects/gap.py</extracomment>
   <translation>Последняя выявленная цепь, в JSON</translation>
  </message>
  <message>
   <source>What the gap depends on</source>
   <extracomment>objects/gap.py</extracomment>
   <translation>От чего зависит зазор</translation>
  </message>
  <message>
   <source>The closing function, as JSON</source>
   <extracomment>objects/imported.py</extracomment>
   <translation>Замыкающая функция, в JSON</translation>
  </message>
  <message>
   <source>The names of the function's links</source>
   <extracomment>objects/imported.py</extracomment>
   <translation>Имена звеньев функции</translation>
  </message>
  <message>
   <source>What is added to the sum of the links, if there is no function</source>
   <extracomment>objects/imported.py</extracomment>
   <translation>Что прибавляется к сумме звеньев, если функции нет</translation>
  </message>
  <message>
   <source>The closing link's unit</source>
   <extracomment>objects/imported.py</extracomment>
   <translation>Единица замыкающего звена</translation>
  </message>
  <message>
   <source>A binder layer's thickness in mm, from viscosity, expansion, temperature and pressure</source>
   <extracomment>objects/laminate.py</extracomment>
   <translation>Толщина слоя связующего в мм через viscosity, expansion, temperature и pressure</translation>
  </message>
  <message>
   <source>The link's name; empty takes it from the model</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Имя звена; если пусто — из модели</translation>
  </message>
  <message>
   <source>The nominal size</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Номинальный размер</translation>
  </message>
  <message>
   <source>How much the closing link moves with this one</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Передаточное отношение: насколько замыкающее звено меняется вместе с этим</translation>
  </message>
  <message>
   <source>Such as h11 or ±0.05, in mm unless it says in; empty is general</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Например h11 или ±0.05, в мм, если не указано in; пусто — общий допуск</translation>
  </message>
  <message>
   <source>How real sizes scatter</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Закон рассеяния действительных размеров</translation>
  </message>
  <message>
   <source>Whether the link counts in its chain</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Учитывается ли звено в цепи</translation>
  </message>
  <message>
   <source>Whether a traced link was reversed by hand</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Обращено ли выявленное звено вручную</translation>
  </message>
  <message>
   <source>Whether the tolerance is the general one</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Является ли допуск общим</translation>
  </message>
  <message>
   <source>The general class as last seen</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Последний известный класс общих допусков</translation>
  </message>
  <message>
   <source>Where the size comes from</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Откуда взят размер</translation>
  </message>
  <message>
   <source>Why the link has no size</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Почему у звена нет размера</translation>
  </message>
  <message>
   <source>traced, bound or typed</source>
   <extracomment>objects/link.py</extracomment>
   <translation>traced (выявлено), bound (привязано) или typed (введено)</translation>
  </message>
  <message>
   <source>The dimension as last seen, as JSON</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Последнее известное состояние размера, в JSON</translation>
  </message>
  <message>
   <source>The link's place in the trace, or -1</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Место звена в выявленной цепи или -1</translation>
  </message>
  <message>
   <source>Out of the chain, keeping its tolerance for a return</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Вне цепи; допуск сохранён на случай возврата</translation>
  </message>
  <message>
   <source>The gap that was traced</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Зазор, для которого выявлена цепь</translation>
  </message>
  <message>
   <source>The object that has the bound dimension</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Объект с привязанным размером</translation>
  </message>
  <message>
   <source>The general tolerance</source>
   <extracomment>objects/link.py</extracomment>
   <translation>Общий допуск</translation>
  </message>
  <message>
   <source>The linkage sketch, or the assembly</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation>Эскиз механизма или сборка</translation>
  </message>
  <message>
   <source>What moves the mechanism, such as angle(A, B)</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation>Что движет механизм, например angle(A, B)</translation>
  </message>
  <message>
   <source>The closing link, such as angle(D, C) or x(C)</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation>Замыкающее звено, например angle(D, C) или x(C)</translation>
  </message>
  <message>
   <source>Whether the driver stands where the model has it</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation>Стоит ли ведущее звено так же, как в модели</translation>
  </message>
  <message>
   <source>Where the driver stands otherwise, in degrees or mm</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation>Иначе — положение ведущего звена, в градусах или мм</translation>
  </message>
  <message>
   <source>Why the mechanism cannot be read</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation>Почему не удаётся прочитать механизм</translation>
  </message>
  <message>
   <source>The mechanism as last read, as JSON</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation>Последний прочитанный механизм, в JSON</translation>
  </message>
  <message>
   <source>The names of its points, as JSON</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation>Имена его точек, в JSON</translation>
  </message>
  <message>
   <source>The sizes that were given links</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation>Размеры, для которых созданы звенья</translation>
  </message>
  <message>
   <source>The chain whose closing link this is</source>
   <extracomment>objects/nested.py</extracomment>
   <translation>Цепь, замыкающим звеном которой оно является</translation>
  </message>
  <message>
   <source>The link's name; empty takes the chain's</source>
   <extracomment>objects/nested.py</extracomment>
   <translation>Имя звена; если пусто — имя цепи</translation>
  </message>
  <message>
   <source>Another instance: its sizes vary apart from all others of the chain</source>
   <extracomment>objects/nested.py</extracomment>
   <translation>Другой экземпляр: его размеры изменяются независимо от остальных в цепи</translation>
  </message>
  <message>
   <source>The ISO 2768-1 class of sizes without a tolerance</source>
   <extracomment>objects/settings.py</extracomment>
   <translation>Класс точности ISO 2768-1 для размеров с неуказанным допуском</translation>
  </message>
  <message>
   <source>The distribution of new links</source>
   <extracomment>objects/settings.py</extracomment>
   <translation>Закон распределения новых звеньев</translation>
  </message>
  <message>
   <source>The frames and parts, as JSON</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation>Системы координат и детали, в JSON</translation>
  </message>
  <message>
   <source>The component that is the closing link</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation>Компонента, являющаяся замыкающим звеном</translation>
  </message>
  <message>
   <source>Of the scatter in the 3D view; 0 chooses one</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation>Рассеяния в 3D-виде; 0 — автоматически</translation>
  </message>
  <message>
   <source>What the frames depend on</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation>От чего зависят системы координат</translation>
  </message>
 </context>
 <context>
  <name>DimChain</name>
  <message>
   <source>Working…</source>
   <extracomment>gui/actions.py</extracomment>
   <translation>Выполняется…</translation>
  </message>
  <message>
   <source>Cancelled.</source>
   <extracomment>gui/actions.py</extracomment>
   <translation>Отменено.</translation>
  </message>
  <message>
   <source>Cancel</source>
   <extracomment>gui/actions.py</extracomment>
   <translation>Отмена</translation>
  </message>
  <message>
   <source>Works out the proposal and checks it on every chain</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation>Рассчитывает вариант и проверяет его на каждой цепи</translation>
  </message>
  <message>
   <source>Allocate tolerances</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation>Назначить допуски</translation>
  </message>
  <message>
   <source>Propose</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation>Рассчитать</translation>
  </message>
  <message>
   <source>No proposal: see below.</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation>Предложения нет: см. ниже.</translation>
  </message>
  <message>
   <source>Chains that pass with this proposal: {} of {}.</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation>Годных цепей с этим предложением: {} из {}.</translation>
  </message>
  <message>
   <source>The proposal is below.</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation>Предложение приведено ниже.</translation>
  </message>
  <message>
   <source>Allocating tolerances…</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation>Назначение допусков…</translation>
  </message>
  <message>
   <source>Press Propose to see the effect of the change.</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation>Нажмите «Рассчитать», чтобы увидеть результат изменения.</translation>
  </message>
  <message>
   <source>Standard fields: exact search</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Стандартные поля: точный поиск</translation>
  </message>
  <message>
   <source>Standard fields: genetic algorithm</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Стандартные поля: генетический алгоритм</translation>
  </message>
  <message>
   <source>One grade</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Способ одного квалитета</translation>
  </message>
  <message>
   <source>Equal tolerances</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Способ равных допусков</translation>
  </message>
  <message>
   <source>Proportional scaling</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Пропорциональное изменение</translation>
  </message>
  <message>
   <source>Least cost</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Наименьшая стоимость</translation>
  </message>
  <message>
   <source>One link's deviations</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Отклонения одного звена</translation>
  </message>
  <message>
   <source>One link's nominal</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Номинал одного звена</translation>
  </message>
  <message>
   <source>Selective assembly</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Групповая взаимозаменяемость</translation>
  </message>
  <message>
   <source>Fitting</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Пригонка</translation>
  </message>
  <message>
   <source>Set of shims or spacers</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Набор прокладок или колец</translation>
  </message>
  <message>
   <source>Adjustable link</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Подвижный компенсатор</translation>
  </message>
  <message>
   <source>Chains</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Цепи</translation>
  </message>
  <message>
   <source>Each chain's own</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Свой у каждой цепи</translation>
  </message>
  <message>
   <source>Worst case</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Макс.-мин.</translation>
  </message>
  <message>
   <source>Statistical</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Вероятн.</translation>
  </message>
  <message>
   <source>Fewest that hold</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Наименьшее достаточное</translation>
  </message>
  <message>
   <source>Typed limits</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Заданные границы</translation>
  </message>
  <message>
   <source>The tolerance to which material can be removed</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Допуск, с которым можно снять материал</translation>
  </message>
  <message>
   <source>Deviations, such as 0; 0.008; 0.025</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Отклонения, например 0; 0.008; 0.025</translation>
  </message>
  <message>
   <source>Stay inside the limits</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Не выходить за пределы</translation>
  </message>
  <message>
   <source>Method</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Метод</translation>
  </message>
  <message>
   <source>Analysis</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Расчёт</translation>
  </message>
  <message>
   <source>Link</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Звено</translation>
  </message>
  <message>
   <source>Second link</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Второе звено</translation>
  </message>
  <message>
   <source>Groups</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Группы</translation>
  </message>
  <message>
   <source>Limits of the first</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Границы первого</translation>
  </message>
  <message>
   <source>Limits of the second</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Границы второго</translation>
  </message>
  <message>
   <source>Accuracy</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Точность</translation>
  </message>
  <message>
   <source>Seed</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Начальное число</translation>
  </message>
  <message>
   <source>Tick one or more chains.</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Отметьте одну или несколько цепей.</translation>
  </message>
  <message>
   <source>The chain is broken, or has too few links for this method.</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation>Цепь нарушена, или в ней мало звеньев для этого метода.</translation>
  </message>
  <message>
   <source>Type a cost as 2/T^1.5, or a table as 0.02: 9; 0.1: 4.</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>Введите стоимость как 2/T^1.5 или таблицу как 0.02: 9; 0.1: 4.</translation>
  </message>
  <message>
   <source>Now</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>Сейчас</translation>
  </message>
  <message>
   <source>Proposed</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>Предложено</translation>
  </message>
  <message>
   <source>Lock</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>Фикс.</translation>
  </message>
  <message>
   <source>The finest and the coarsest grade, such as 7-14</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>Самый точный и самый грубый квалитет, например 7-14</translation>
  </message>
  <message>
   <source>any; or such as h js, a-h, H</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>любые; или h js, a-h, H</translation>
  </message>
  <message>
   <source>A formula such as 2/T^1.5, or a table such as 0.02: 9; 0.1: 4</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>Формула, например 2/T^1.5, или таблица, например 0.02: 9; 0.1: 4</translation>
  </message>
  <message>
   <source>Takes up what the others leave</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>Увязочное: берёт остаток допуска</translation>
  </message>
  <message>
   <source>Tolerance now</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>Текущий допуск</translation>
  </message>
  <message>
   <source>Kind of size</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>Вид размера</translation>
  </message>
  <message>
   <source>Grades</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>Квалитеты</translation>
  </message>
  <message>
   <source>Letters</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>Осн. отклонения</translation>
  </message>
  <message>
   <source>Cost, T in mm</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>Стоимость, T в мм</translation>
  </message>
  <message>
   <source>enclosing (hole)</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>охватывающий (отверстие)</translation>
  </message>
  <message>
   <source>enclosed (shaft)</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>охватываемый (вал)</translation>
  </message>
  <message>
   <source>other (step)</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>прочий (уступ)</translation>
  </message>
  <message>
   <source>As modelled: {}</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>По модели: {}</translation>
  </message>
  <message>
   <source>By its direction</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>По направлению звена</translation>
  </message>
  <message>
   <source>{} assumed</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation>{} общий</translation>
  </message>
  <message>
   <source>Alternatives trade some error for even grades and plain letters</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation>Другие варианты уступают в погрешности ради ровных квалитетов и простых полей</translation>
  </message>
  <message>
   <source>Chain</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation>Цепь</translation>
  </message>
  <message>
   <source>Limits</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation>Пределы</translation>
  </message>
  <message>
   <source>Rejects</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation>Брак</translation>
  </message>
  <message>
   <source>Rejects are simulated with each link's own law</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation>Брак моделируется по закону распределения каждого звена</translation>
  </message>
  <message>
   <source>Copy</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation>Копировать</translation>
  </message>
  <message>
   <source>Copies the proposal, to paste into a spreadsheet or a drawing's notes</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation>Копирует вариант для вставки в таблицу или в технические требования чертежа</translation>
  </message>
  <message>
   <source>not selected</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation>не выбрана</translation>
  </message>
  <message>
   <source>before</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation>до</translation>
  </message>
  <message>
   <source>after</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation>после</translation>
  </message>
  <message>
   <source>No simulated assembly is rejected.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Среди смоделированных сборок брака нет.</translation>
  </message>
  <message>
   <source>Simulated rejects: {}.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Брак при моделировании: {}.</translation>
  </message>
  <message>
   <source>Error {}: the sum of the distances to the required limits.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Погрешность {}: сумма расстояний до требуемых пределов.</translation>
  </message>
  <message>
   <source>Alternative {}, error {}</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Вариант {}, погрешность {}</translation>
  </message>
  <message>
   <source>Closest, error {}</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Ближайший, погрешность {}</translation>
  </message>
  <message>
   <source>Proven: no allowed fields come closer.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Доказано: более близких разрешённых полей нет.</translation>
  </message>
  <message>
   <source>The best found, not proven.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Лучший из найденных, не доказано.</translation>
  </message>
  <message>
   <source>None can be under {}.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Меньше {} быть не может.</translation>
  </message>
  <message>
   <source>Cost: {:.4g}.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Стоимость: {:.4g}.</translation>
  </message>
  <message>
   <source>Make {} {}, which adds {} of stock. Remove up to {} at assembly, on {} of them.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Изготовьте {} размером {}, что даёт припуск {}. При сборке снимите до {}, у {} деталей.</translation>
  </message>
  <message>
   <source>The table and the chains' verdicts are those of the parts before fitting.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Таблица и оценки цепей относятся к деталям до пригонки.</translation>
  </message>
  <message>
   <source>{} has this link too, and will vary with its size at assembly.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Это звено входит и в {}: цепь изменится вместе с его размером при сборке.</translation>
  </message>
  <message>
   <source>{} must be adjustable over {}: a range of {} about {}.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>{} должно регулироваться в пределах {}: диапазон {} около {}.</translation>
  </message>
  <message>
   <source>No adjustment is needed if {} is {}.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Регулирование не нужно, если {} равно {}.</translation>
  </message>
  <message>
   <source>Sizes of {} to stock: {}, in steps of {} {}.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Число размеров {} в наборе: {}, ступень {} {}.</translation>
  </message>
  <message>
   <source>Measure the closing link with a gauge of {} {} in its place, then pick the size.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Измерьте замыкающее звено с эталоном {} {} на месте компенсатора, затем выберите размер.</translation>
  </message>
  <message>
   <source>Size</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Размер</translation>
  </message>
  <message>
   <source>Measured</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Измерено</translation>
  </message>
  <message>
   <source>Used</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Расход</translation>
  </message>
  <message>
   <source>Groups: {}. Of equal batches, {} can be assembled.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Групп: {}. Из равных партий собирается {}.</translation>
  </message>
  <message>
   <source>Not every group meets the requirement.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Не каждая группа отвечает требованию.</translation>
  </message>
  <message>
   <source>Group {}</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Группа {}</translation>
  </message>
  <message>
   <source>{}: {} without a partner, {} outside all groups.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>{}: {} без пары, {} вне всех групп.</translation>
  </message>
  <message>
   <source>Group</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Группа</translation>
  </message>
  <message>
   <source>Share</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation>Доля</translation>
  </message>
  <message>
   <source>Scatter × {}</source>
   <extracomment>gui/annotation/scatter.py</extracomment>
   <translation>Рассеяние × {}</translation>
  </message>
  <message>
   <source>More on chains</source>
   <extracomment>gui/commands/__init__.py</extracomment>
   <translation>Другие действия с цепями</translation>
  </message>
  <message>
   <source>Mechanisms, frames and diaphragms</source>
   <extracomment>gui/commands/__init__.py</extracomment>
   <translation>Механизмы, системы координат и мембраны</translation>
  </message>
  <message>
   <source>Examples</source>
   <extracomment>gui/commands/__init__.py</extracomment>
   <translation>Примеры</translation>
  </message>
  <message>
   <source>Proposes tolerances, sorting, fitting or shims that make gaps hold. Select chains, or nothing for all.</source>
   <extracomment>gui/commands/allocation.py</extracomment>
   <translation>Предлагает допуски, сортировку, пригонку или прокладки, обеспечивающие зазоры. Выберите цепи; без выбора берутся все.</translation>
  </message>
  <message>
   <source>Gearbox output shaft</source>
   <extracomment>gui/commands/allocation.py</extracomment>
   <translation>Выходной вал редуктора</translation>
  </message>
  <message>
   <source>Opens a shaft with two linked chains to allocate. Nothing needs to be selected.</source>
   <extracomment>gui/commands/allocation.py</extracomment>
   <translation>Открывает вал с двумя связанными цепями для назначения допусков. Выбирать ничего не нужно.</translation>
  </message>
  <message>
   <source>Trace gap</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation>Выявить размерную цепь</translation>
  </message>
  <message>
   <source>New chain</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation>Новая цепь</translation>
  </message>
  <message>
   <source>Finds the dimensions that make a gap. Select its two faces, edges or points first.</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation>Находит составляющие звенья зазора. Сначала выберите две его грани, ребра или точки.</translation>
  </message>
  <message>
   <source>Trace gap as…</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation>Выявить цепь как…</translation>
  </message>
  <message>
   <source>Traces an angle, a clearance or a distance along an axis. Select two elements first.</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation>Выявляет цепь угла, зазора или расстояния вдоль оси. Сначала выберите два элемента.</translation>
  </message>
  <message>
   <source>New chain by hand</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation>Новая цепь вручную</translation>
  </message>
  <message>
   <source>Starts an empty chain for typed or picked dimensions. Nothing needs to be selected.</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation>Создаёт пустую цепь для введённых или выбранных размеров. Выбирать ничего не нужно.</translation>
  </message>
  <message>
   <source>Pick gap again</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation>Выбрать зазор заново</translation>
  </message>
  <message>
   <source>Gives a chain another gap and keeps its tolerances. Select the chain and the two faces first.</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation>Задаёт цепи другой зазор, сохраняя допуски. Сначала выберите цепь и две грани.</translation>
  </message>
  <message>
   <source>Edit chain</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation>Изменить цепь</translation>
  </message>
  <message>
   <source>Opens a chain's requirement, links and results. Select the chain first.</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation>Открывает требование, звенья и результаты размерной цепи. Сначала выберите цепь.</translation>
  </message>
  <message>
   <source>New diaphragm</source>
   <extracomment>gui/commands/diaphragm.py</extracomment>
   <translation>Новая мембрана</translation>
  </message>
  <message>
   <source>Diaphragm</source>
   <extracomment>gui/commands/diaphragm.py</extracomment>
   <translation>Мембрана</translation>
  </message>
  <message>
   <source>Checks and sizes a diaphragm with a rigid centre. Opens the selected one, if any.</source>
   <extracomment>gui/commands/diaphragm.py</extracomment>
   <translation>Проверяет мембрану с жёстким центром и подбирает её размеры. Открывает выбранную, если она есть.</translation>
  </message>
  <message>
   <source>Pressure sensor with overload stop</source>
   <extracomment>gui/commands/diaphragm.py</extracomment>
   <translation>Датчик давления с упором от перегрузки</translation>
  </message>
  <message>
   <source>Opens a sensor whose diaphragm's travel closes a gap. Nothing needs to be selected.</source>
   <extracomment>gui/commands/diaphragm.py</extracomment>
   <translation>Открывает датчик, в котором ход мембраны выбирает зазор. Выбирать ничего не нужно.</translation>
  </message>
  <message>
   <source>Pressure sensor</source>
   <extracomment>gui/commands/examples.py</extracomment>
   <translation>Датчик давления</translation>
  </message>
  <message>
   <source>Opens a pressure sensor with its traced chain. Nothing needs to be selected.</source>
   <extracomment>gui/commands/examples.py</extracomment>
   <translation>Открывает датчик давления с выявленной цепью. Выбирать ничего не нужно.</translation>
  </message>
  <message>
   <source>The report view has more.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Остальное — в окне отчёта.</translation>
  </message>
  <message>
   <source>Importing chains…</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Импорт цепей…</translation>
  </message>
  <message>
   <source>All files</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Все файлы</translation>
  </message>
  <message>
   <source>Import chains</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Импорт цепей</translation>
  </message>
  <message>
   <source>Copy the rows of a table first, with their header.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Сначала скопируйте строки таблицы вместе с заголовком.</translation>
  </message>
  <message>
   <source>Which spreadsheet has the links?</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>В какой таблице звенья?</translation>
  </message>
  <message>
   <source>The document has no spreadsheet.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>В документе нет электронной таблицы.</translation>
  </message>
  <message>
   <source>Wrote {}</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Записано: {}</translation>
  </message>
  <message>
   <source>DimChain, with everything</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>DimChain, все данные</translation>
  </message>
  <message>
   <source>Excel, with live formulas</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Excel, с формулами</translation>
  </message>
  <message>
   <source>Plain table</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Простая таблица</translation>
  </message>
  <message>
   <source>Export chains</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Экспорт цепей</translation>
  </message>
  <message>
   <source>Write report</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Создать отчёт</translation>
  </message>
  <message>
   <source>Writing the report…</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Создание отчёта…</translation>
  </message>
  <message>
   <source>Select one link and one drawing dimension in the tree first.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Сначала выберите в дереве одно звено и один размер чертежа.</translation>
  </message>
  <message>
   <source>On which page?</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>На каком листе?</translation>
  </message>
  <message>
   <source>The document has no TechDraw page. Make one first.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>В документе нет листа TechDraw. Сначала создайте его.</translation>
  </message>
  <message>
   <source>Import chains…</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Импорт цепей…</translation>
  </message>
  <message>
   <source>Adds the chains of a CSV, XLSX, XML or JSON file. Nothing needs to be selected.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Добавляет цепи из файла CSV, XLSX, XML или JSON. Выбирать ничего не нужно.</translation>
  </message>
  <message>
   <source>Paste rows as a chain</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Вставить строки как цепь</translation>
  </message>
  <message>
   <source>Adds a chain from the clipboard. Copy a table's rows with their header first.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Добавляет цепь из буфера обмена. Сначала скопируйте строки таблицы с заголовком.</translation>
  </message>
  <message>
   <source>Chain from spreadsheet</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Цепь из таблицы</translation>
  </message>
  <message>
   <source>Adds the chains of a spreadsheet in this document. Select it first if there are several.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Добавляет цепи из электронной таблицы документа. Если таблиц несколько, выберите нужную.</translation>
  </message>
  <message>
   <source>Export chains…</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Экспорт цепей…</translation>
  </message>
  <message>
   <source>Saves the selected chains, or all if none is selected, as JSON, XLSX, CSV or XML.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Сохраняет выбранные цепи (без выбора — все) в JSON, XLSX, CSV или XML.</translation>
  </message>
  <message>
   <source>Copy chains to spreadsheet</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Копировать цепи в таблицу</translation>
  </message>
  <message>
   <source>Puts the selected chains, or all if none is selected, into a new spreadsheet.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Помещает выбранные цепи (без выбора — все) в новую электронную таблицу.</translation>
  </message>
  <message>
   <source>Compare with drawings…</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Сравнить с чертежами…</translation>
  </message>
  <message>
   <source>Checks, takes or writes the tolerances on TechDraw pages. Select the chain first.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Проверяет, считывает или записывает допуски на листах TechDraw. Сначала выберите цепь.</translation>
  </message>
  <message>
   <source>Tie link to dimension</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Связать звено с размером</translation>
  </message>
  <message>
   <source>Names a link's drawing dimension. Select both first, or the link alone to untie it.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Задаёт звену размер чертежа. Выберите оба или, чтобы убрать связь, только звено.</translation>
  </message>
  <message>
   <source>Place chain on page</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Поместить цепь на лист</translation>
  </message>
  <message>
   <source>Puts a chain's diagram and table on a TechDraw page. Select the chain first.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Помещает схему и таблицу цепи на лист TechDraw. Сначала выберите цепь.</translation>
  </message>
  <message>
   <source>Write report…</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Создать отчёт…</translation>
  </message>
  <message>
   <source>Writes a PDF or HTML report of the selected chains, or of all if none is selected.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Создаёт отчёт PDF или HTML (на английском) по выбранным цепям, без выбора — по всем.</translation>
  </message>
  <message>
   <source>Import and export</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Импорт и экспорт</translation>
  </message>
  <message>
   <source>Drawings</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation>Чертежи</translation>
  </message>
  <message>
   <source>Select a linkage sketch, an assembly or a mechanism's chain; or nothing, for a preset.</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Выберите эскиз механизма, сборку или цепь механизма; без выбора предлагается типовой.</translation>
  </message>
  <message>
   <source>New mechanism</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Новый механизм</translation>
  </message>
  <message>
   <source>Four-bar</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Шарнирный четырёхзвенник</translation>
  </message>
  <message>
   <source>Slider-crank</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Кривошипно-ползунный</translation>
  </message>
  <message>
   <source>No linkage sketch or assembly is selected. Draw this as a new sketch:</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Эскиз механизма или сборка не выбраны. Построить в новом эскизе:</translation>
  </message>
  <message>
   <source>Crank</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Кривошип</translation>
  </message>
  <message>
   <source>Coupler</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Шатун</translation>
  </message>
  <message>
   <source>Rocker</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Коромысло</translation>
  </message>
  <message>
   <source>Ground</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Стойка</translation>
  </message>
  <message>
   <source>Rod</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Шатун</translation>
  </message>
  <message>
   <source>Offset of the guide</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Смещение направляющей</translation>
  </message>
  <message>
   <source>Crank's angle</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Угол кривошипа</translation>
  </message>
  <message>
   <source>The sizes stay editable in the sketch.</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Размеры можно будет изменить в эскизе.</translation>
  </message>
  <message>
   <source>The other assembly branch</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Другой вариант сборки</translation>
  </message>
  <message>
   <source>The crank turns fully.</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Кривошип делает полный оборот.</translation>
  </message>
  <message>
   <source>The crank stops at dead points: {}°.</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Кривошип останавливается в мёртвых положениях: {}°.</translation>
  </message>
  <message>
   <source>Mechanism</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Механизм</translation>
  </message>
  <message>
   <source>Sweeps and animates a planar mechanism. Select a linkage sketch, an assembly or a mechanism's chain first; or nothing, for a four-bar or a slider-crank.</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Рассчитывает плоский механизм за цикл и анимирует его. Выберите эскиз механизма, сборку или цепь механизма; без выбора строится четырёхзвенник или кривошипно-ползунный.</translation>
  </message>
  <message>
   <source>Crank-rocker</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Кривошипно-коромысловый механизм</translation>
  </message>
  <message>
   <source>Opens a four-bar linkage with its sweep. Nothing needs to be selected.</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation>Открывает четырёхзвенник с расчётом за цикл. Выбирать ничего не нужно.</translation>
  </message>
  <message>
   <source>Measuring the model…</source>
   <extracomment>gui/commands/nonlinear.py</extracomment>
   <translation>Измерение модели…</translation>
  </message>
  <message>
   <source>New chain with a formula</source>
   <extracomment>gui/commands/nonlinear.py</extracomment>
   <translation>Новая цепь с формулой</translation>
  </message>
  <message>
   <source>Starts a chain whose closing link is a formula of its links. Nothing needs to be selected.</source>
   <extracomment>gui/commands/nonlinear.py</extracomment>
   <translation>Создаёт цепь, замыкающее звено которой задано формулой. Выбирать ничего не нужно.</translation>
  </message>
  <message>
   <source>Measure non-linearity</source>
   <extracomment>gui/commands/nonlinear.py</extracomment>
   <translation>Измерить нелинейность</translation>
  </message>
  <message>
   <source>Replaces a traced chain's linear estimate by its real function. Select the chain first.</source>
   <extracomment>gui/commands/nonlinear.py</extracomment>
   <translation>Заменяет линейную оценку выявленной цепи её действительной функцией. Сначала выберите цепь.</translation>
  </message>
  <message>
   <source>Spatial chain</source>
   <extracomment>gui/commands/spatial.py</extracomment>
   <translation>Пространственная цепь</translation>
  </message>
  <message>
   <source>Makes a chain from the selected coordinate systems, joints and parts, or opens the selected one.</source>
   <extracomment>gui/commands/spatial.py</extracomment>
   <translation>Создаёт цепь из выбранных систем координат, сопряжений и деталей или открывает выбранную.</translation>
  </message>
  <message>
   <source>Laminate</source>
   <extracomment>gui/commands/spatial.py</extracomment>
   <translation>Слоистый пакет</translation>
  </message>
  <message>
   <source>Makes the chain of a laminate's thickness. Select nothing, or a laminate to edit it.</source>
   <extracomment>gui/commands/spatial.py</extracomment>
   <translation>Создаёт цепь толщины слоистого пакета. Ничего не выбирайте или выберите пакет, чтобы изменить его.</translation>
  </message>
  <message>
   <source>Composite wing box</source>
   <extracomment>gui/commands/spatial.py</extracomment>
   <translation>Композитный кессон крыла</translation>
  </message>
  <message>
   <source>Opens a wing box in its jig, with a spatial chain. Nothing needs to be selected.</source>
   <extracomment>gui/commands/spatial.py</extracomment>
   <translation>Открывает кессон крыла в стапеле с пространственной цепью. Выбирать ничего не нужно.</translation>
  </message>
  <message>
   <source>All chains</source>
   <extracomment>gui/commands/variation.py</extracomment>
   <translation>Все цепи</translation>
  </message>
  <message>
   <source>Lists every chain with its verdict, margin and top contributor. Nothing needs to be selected.</source>
   <extracomment>gui/commands/variation.py</extracomment>
   <translation>Показывает все цепи: оценку, запас и самое влияющее звено. Выбирать ничего не нужно.</translation>
  </message>
  <message>
   <source>Agrees</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>Совпадает</translation>
  </message>
  <message>
   <source>Differs</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>Отличается</translation>
  </message>
  <message>
   <source>Unclear</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>Неясно</translation>
  </message>
  <message>
   <source>Not found</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>Не найден</translation>
  </message>
  <message>
   <source>{} and its drawings</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>{} и чертежи</translation>
  </message>
  <message>
   <source>In the chain</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>В цепи</translation>
  </message>
  <message>
   <source>On the drawing</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>На чертеже</translation>
  </message>
  <message>
   <source>Dimension</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>Размер</translation>
  </message>
  <message>
   <source>State</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>Состояние</translation>
  </message>
  <message>
   <source>Take from drawing</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>Взять с чертежа</translation>
  </message>
  <message>
   <source>Write to drawing</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>Записать в чертёж</translation>
  </message>
  <message>
   <source>Acts on the selected rows, or on all if none is selected.</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>Действует на выбранные строки, без выбора — на все.</translation>
  </message>
  <message>
   <source>assumed</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>общий</translation>
  </message>
  <message>
   <source>none</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>нет</translation>
  </message>
  <message>
   <source>Disagreements: {}.</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>Расхождений: {}.</translation>
  </message>
  <message>
   <source>Not compared: {}.</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>Не сопоставлено: {}.</translation>
  </message>
  <message>
   <source>To name a link's dimension yourself, use Tie link to dimension.</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation>Чтобы задать звену размер самостоятельно, используйте «Связать звено с размером».</translation>
  </message>
  <message>
   <source>Dimension chain</source>
   <extracomment>gui/panel/__init__.py</extracomment>
   <translation>Размерная цепь</translation>
  </message>
  <message>
   <source>Tracing</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation>Выявление цепи</translation>
  </message>
  <message>
   <source>For every size in the document that has no tolerance</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation>Для всех размеров документа с неуказанным допуском</translation>
  </message>
  <message>
   <source>Pick again</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation>Заново</translation>
  </message>
  <message>
   <source>Traces the two faces that are selected now, and keeps the tolerances</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation>Выявляет цепь между двумя выбранными гранями, сохраняя допуски</translation>
  </message>
  <message>
   <source>Reverse gap</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation>Обратить зазор</translation>
  </message>
  <message>
   <source>Changes the sign of the closing link</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation>Меняет знак замыкающего звена</translation>
  </message>
  <message>
   <source>Choose path…</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation>Путь…</translation>
  </message>
  <message>
   <source>Lists the paths that redundant joints offer</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation>Показывает пути через избыточные сопряжения</translation>
  </message>
  <message>
   <source>Hold as the driver, in the present position:</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation>Удерживать как ведущее в текущем положении:</translation>
  </message>
  <message>
   <source>General tolerance</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation>Общий допуск</translation>
  </message>
  <message>
   <source>Trace the gap through:</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation>Провести цепь через:</translation>
  </message>
  <message>
   <source>°/s</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>°/с</translation>
  </message>
  <message>
   <source>mm/s</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>мм/с</translation>
  </message>
  <message>
   <source>in/s</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>дюйм/с</translation>
  </message>
  <message>
   <source>Tolerance band about the nominal</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Поле допуска около номинала</translation>
  </message>
  <message>
   <source>Output</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Выход</translation>
  </message>
  <message>
   <source>Output's velocity</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Скорость выхода</translation>
  </message>
  <message>
   <source>Output's acceleration</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Ускорение выхода</translation>
  </message>
  <message>
   <source>Play</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Пуск</translation>
  </message>
  <message>
   <source>Animates the drawing, not the model</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Анимирует схему, а не модель</translation>
  </message>
  <message>
   <source>Worst position</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Худшее положение</translation>
  </message>
  <message>
   <source>Solves the chain where the mechanism jams, or else where the band is widest</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Рассчитывает цепь там, где механизм заклинивает, иначе — где поле шире всего</translation>
  </message>
  <message>
   <source>Solve here</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Расчёт здесь</translation>
  </message>
  <message>
   <source>Solves the chain at the position that is shown</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Рассчитывает цепь в показанном положении</translation>
  </message>
  <message>
   <source>The driver's speed</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Скорость ведущего звена</translation>
  </message>
  <message>
   <source>Velocity</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Скорость</translation>
  </message>
  <message>
   <source>Acceleration</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Ускорение</translation>
  </message>
  <message>
   <source>Position</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Положение</translation>
  </message>
  <message>
   <source>Per s</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>За с</translation>
  </message>
  <message>
   <source>Per s²</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>За с²</translation>
  </message>
  <message>
   <source>Points as x and y, and bars in degrees</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Точки — x и y, стержни — в градусах</translation>
  </message>
  <message>
   <source>Some good parts jam at {} of {} positions, first at {}.</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Часть годных деталей заклинивает в {} из {} положений, впервые при {}.</translation>
  </message>
  <message>
   <source>The band is widest at {}: {}/{}.</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Поле шире всего при {}: {}/{}.</translation>
  </message>
  <message>
   <source>The worst case fails the requirement at {} of {} positions.</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>По методу максимума-минимума требование нарушено в {} из {} положений.</translation>
  </message>
  <message>
   <source>The worst case meets the requirement at every position.</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>По методу максимума-минимума требование выполнено во всех положениях.</translation>
  </message>
  <message>
   <source>Dead point of {} with the driver at {}.</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Мёртвое положение {} при ведущем звене в {}.</translation>
  </message>
  <message>
   <source>a slide</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>ползуна</translation>
  </message>
  <message>
   <source>No dead points.</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>Мёртвых положений нет.</translation>
  </message>
  <message>
   <source>At {}: {} = {}, velocity {}, acceleration {}</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation>При {}: {} = {}, скорость {}, ускорение {}</translation>
  </message>
  <message>
   <source>Closing deviation</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>Отклонение замыкающего звена</translation>
  </message>
  <message>
   <source>Monte Carlo</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>Монте-Карло</translation>
  </message>
  <message>
   <source>Sigma</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>Сигма</translation>
  </message>
  <message>
   <source>x, y and z together</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>x, y и z вместе</translation>
  </message>
  <message>
   <source>by link</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>по звеньям</translation>
  </message>
  <message>
   <source>by part</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>по деталям</translation>
  </message>
  <message>
   <source>by level</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>по уровням</translation>
  </message>
  <message>
   <source>by stage</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>по этапам</translation>
  </message>
  <message>
   <source>Of the variance</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>Доля дисперсии</translation>
  </message>
  <message>
   <source>automatic</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>авто</translation>
  </message>
  <message>
   <source>Magnification in the 3D view</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>Увеличение в 3D-виде</translation>
  </message>
  <message>
   <source>The magnification</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>Увеличение</translation>
  </message>
  <message>
   <source>99.73 % of {:,} simulated assemblies lie within a radius of {}; the mean is {}.</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>99.73 % из {} смоделированных сборок лежат в радиусе {}; среднее {}.</translation>
  </message>
  <message>
   <source>The assembly's own frames</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>Системы координат самой сборки</translation>
  </message>
  <message>
   <source>Level {}</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>Уровень {}</translation>
  </message>
  <message>
   <source>Stage {}</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation>Этап {}</translation>
  </message>
  <message>
   <source>Say whether the centre is held or free.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Укажите, закреплён центр или свободен.</translation>
  </message>
  <message>
   <source>{} at the nominal sizes: {} MPa of the allowable {} MPa.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>{} при номинальных размерах: {} МПа из допускаемых {} МПа.</translation>
  </message>
  <message>
   <source>at this radius</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>при этом радиусе</translation>
  </message>
  <message>
   <source>at this thickness</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>при этой толщине</translation>
  </message>
  <message>
   <source>for a force, in N</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>по усилию, Н</translation>
  </message>
  <message>
   <source>Optimise</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Оптимум</translation>
  </message>
  <message>
   <source>Gives the centre the radius of greatest force. A bound size changes in the model.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Задаёт радиус центра, дающий наибольшее усилие. Привязанный размер изменится в модели.</translation>
  </message>
  <message>
   <source>Finds the sizes that just carry the pressure. Bound sizes change in the model.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Находит размеры, как раз выдерживающие давление. Привязанные размеры изменятся в модели.</translation>
  </message>
  <message>
   <source>Make body</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Создать тело</translation>
  </message>
  <message>
   <source>Makes a parametric body, and binds the typed sizes to its sketch.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Создаёт параметрическое тело и привязывает введённые размеры к его эскизу.</translation>
  </message>
  <message>
   <source>Force</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Усилие</translation>
  </message>
  <message>
   <source>Type the force first.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Сначала введите усилие.</translation>
  </message>
  <message>
   <source>Results</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Результаты</translation>
  </message>
  <message>
   <source>At the greatest pressure</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>При наибольшем давлении</translation>
  </message>
  <message>
   <source>Value</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Значение</translation>
  </message>
  <message>
   <source>Radius ratio</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Отношение радиусов</translation>
  </message>
  <message>
   <source>Thickness over ring width</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Толщина к ширине кольца</translation>
  </message>
  <message>
   <source>Poisson's ratio</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Коэффициент Пуассона</translation>
  </message>
  <message>
   <source>Stress at the inner edge</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Напряжение у центра</translation>
  </message>
  <message>
   <source>Stress at the outer edge</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Напряжение у заделки</translation>
  </message>
  <message>
   <source>Ring force</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Усилие кольца</translation>
  </message>
  <message>
   <source>Disc force</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Усилие диска</translation>
  </message>
  <message>
   <source>Total force</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Полное усилие</translation>
  </message>
  <message>
   <source>Effective area</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Эффективная площадь</translation>
  </message>
  <message>
   <source>Bulge of the ring</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Прогиб кольца</translation>
  </message>
  <message>
   <source>Stress at both edges</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Напряжение на обоих краях</translation>
  </message>
  <message>
   <source>Travel</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Ход</translation>
  </message>
  <message>
   <source>Stiffness at the centre</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Жёсткость в центре</translation>
  </message>
  <message>
   <source>Allowable pressure</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Допускаемое давление</translation>
  </message>
  <message>
   <source>In chains</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>В цепях</translation>
  </message>
  <message>
   <source>Makes a chain of the toleranced sizes with this closing value.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Создаёт цепь из размеров с допусками с этой замыкающей величиной.</translation>
  </message>
  <message>
   <source>Force chain</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Усилие</translation>
  </message>
  <message>
   <source>Stress chain</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Напряжение</translation>
  </message>
  <message>
   <source>Travel chain</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Ход</translation>
  </message>
  <message>
   <source>The travel closes {}</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Ход уменьшает {}</translation>
  </message>
  <message>
   <source>The travel opens {}</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Ход увеличивает {}</translation>
  </message>
  <message>
   <source>Add the travel to a gap…</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Добавить ход к зазору…</translation>
  </message>
  <message>
   <source>Edit diaphragm</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation>Изменить мембрану</translation>
  </message>
  <message>
   <source>Radius</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>Радиус</translation>
  </message>
  <message>
   <source>Centre's radius</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>Радиус центра</translation>
  </message>
  <message>
   <source>Thickness</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>Толщина</translation>
  </message>
  <message>
   <source>Follows a dimension of the selected sketch or feature. A diameter is halved.</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>Следует за размером выбранного эскиза или операции. Диаметр делится пополам.</translation>
  </message>
  <message>
   <source>Pressure</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>Давление</translation>
  </message>
  <message>
   <source>held, as by a force sensor</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>закреплён (датчик силы)</translation>
  </message>
  <message>
   <source>free to travel</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>свободен</translation>
  </message>
  <message>
   <source>Centre</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>Центр</translation>
  </message>
  <message>
   <source>Material</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>Материал</translation>
  </message>
  <message>
   <source>Modulus E</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>Модуль E</translation>
  </message>
  <message>
   <source>μ or G</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>μ или G</translation>
  </message>
  <message>
   <source>Yield, safety</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>σт, запас</translation>
  </message>
  <message>
   <source>such as {}</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>например {}</translation>
  </message>
  <message>
   <source>The safety factor</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>Коэффициент запаса</translation>
  </message>
  <message>
   <source>Unbind</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>Отвязать</translation>
  </message>
  <message>
   <source>Bind</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>Привязать</translation>
  </message>
  <message>
   <source>typed</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>вручную</translation>
  </message>
  <message>
   <source>the part's: {}</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation>как у детали: {}</translation>
  </message>
  <message>
   <source>Above: the ring force on a held centre at the allowable pressure, among diaphragms of this radius and this thickness over ring width.
Below: the stress at this radius, thickness and pressure, and the allowable stress.
The dot is this diaphragm.</source>
   <extracomment>gui/panel/diaphragm_plot.py</extracomment>
   <translation>Вверху: усилие кольца на закреплённом центре при допускаемом давлении для мембран этого радиуса с этим отношением толщины к ширине кольца.
Внизу: напряжение при этих радиусе, толщине и давлении и допускаемое напряжение.
Точка — данная мембрана.</translation>
  </message>
  <message>
   <source>Allowable ring force if held: peak {} N</source>
   <extracomment>gui/panel/diaphragm_plot.py</extracomment>
   <translation>Допускаемое усилие кольца: до {} Н</translation>
  </message>
  <message>
   <source>Stress: allowable {} MPa</source>
   <extracomment>gui/panel/diaphragm_plot.py</extracomment>
   <translation>Напряжение: допускаемое {} МПа</translation>
  </message>
  <message>
   <source>radius ratio 0.5</source>
   <extracomment>gui/panel/diaphragm_plot.py</extracomment>
   <translation>отношение радиусов 0.5</translation>
  </message>
  <message>
   <source>Bars: simulated assemblies. Shaded: outside the requirement. Bracket: the worst case.</source>
   <extracomment>gui/panel/distribution.py</extracomment>
   <translation>Столбцы — смоделированные сборки. Затенено — вне требования. Скобка — максимум-минимум.</translation>
  </message>
  <message>
   <source>worst case {}..{}</source>
   <extracomment>gui/panel/distribution.py</extracomment>
   <translation>макс.-мин. {}..{}</translation>
  </message>
  <message>
   <source>{}: '{}' is not a number.</source>
   <extracomment>gui/panel/fields.py</extracomment>
   <translation>{}: «{}» — не число.</translation>
  </message>
  <message>
   <source>Formula, such as a * sin(radians(b)) - c</source>
   <extracomment>gui/panel/formula.py</extracomment>
   <translation>Формула, например a * sin(radians(b)) - c</translation>
  </message>
  <message>
   <source>In a formula, lengths are in mm and decimals have a point.</source>
   <extracomment>gui/panel/formula.py</extracomment>
   <translation>В формуле длины задаются в мм, а дробная часть отделяется точкой.</translation>
  </message>
  <message>
   <source>The unit of the result. Changing it clears the requirement.</source>
   <extracomment>gui/panel/formula.py</extracomment>
   <translation>Единица результата. При её смене требование сбрасывается.</translation>
  </message>
  <message>
   <source>Insert link…</source>
   <extracomment>gui/panel/formula.py</extracomment>
   <translation>Вставить звено…</translation>
  </message>
  <message>
   <source>Recomputes a hidden copy of the model at other sizes within the tolerances</source>
   <extracomment>gui/panel/formula.py</extracomment>
   <translation>Пересчитывает скрытую копию модели при других размерах в пределах допусков</translation>
  </message>
  <message>
   <source>Worst case {}..{}, linear estimate {}..{}</source>
   <extracomment>gui/panel/formula.py</extracomment>
   <translation>Максимум-минимум {}..{}, линейная оценка {}..{}</translation>
  </message>
  <message>
   <source>A dimension of the selected object…</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Размер выбранного объекта…</translation>
  </message>
  <message>
   <source>Chain: {}</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Цепь: {}</translation>
  </message>
  <message>
   <source>Link: {}</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Звено: {}</translation>
  </message>
  <message>
   <source>exact</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>точно</translation>
  </message>
  <message>
   <source>The ratio: −1 if a larger size moves the frame backwards</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Передаточное отношение: −1, если больший размер сдвигает систему координат назад</translation>
  </message>
  <message>
   <source>Frame</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Система координат</translation>
  </message>
  <message>
   <source>Each term moves the frame along or about its own axes. Type a tolerance such as ±0.1, or choose a size.</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Каждая составляющая сдвигает или поворачивает систему по её осям. Введите допуск, например ±0.1, или выберите размер.</translation>
  </message>
  <message>
   <source>Name</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Имя</translation>
  </message>
  <message>
   <source>Part</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Деталь</translation>
  </message>
  <message>
   <source>The part's origin</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Начало координат детали</translation>
  </message>
  <message>
   <source>Measured from</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Отсчёт от</translation>
  </message>
  <message>
   <source>A part takes its place from one frame of a jig or of a neighbour.</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Деталь базируется по одной системе координат приспособления или соседней детали.</translation>
  </message>
  <message>
   <source>Path</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Путь</translation>
  </message>
  <message>
   <source>Located on</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Базируется на</translation>
  </message>
  <message>
   <source>Nothing</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Нет</translation>
  </message>
  <message>
   <source>By</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Своей базой</translation>
  </message>
  <message>
   <source>Its origin</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Начало координат</translation>
  </message>
  <message>
   <source>With what it stands on</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Вместе с опорой</translation>
  </message>
  <message>
   <source>Stage</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation>Этап</translation>
  </message>
  <message>
   <source>Plies vary independently. Between each two lies a binder layer, from one cure.</source>
   <extracomment>gui/panel/laminate.py</extracomment>
   <translation>Слои изменяются независимо. Между соседними лежит связующее одного цикла отверждения.</translation>
  </message>
  <message>
   <source>Plies, {}</source>
   <extracomment>gui/panel/laminate.py</extracomment>
   <translation>Слои, {}</translation>
  </message>
  <message>
   <source>Binder layer, mm</source>
   <extracomment>gui/panel/laminate.py</extracomment>
   <translation>Слой связующего, мм</translation>
  </message>
  <message>
   <source>The laminate also has plies that are not typed. They stay as they are.</source>
   <extracomment>gui/panel/laminate.py</extracomment>
   <translation>В пакете есть и слои, не введённые вручную. Они не изменятся.</translation>
  </message>
  <message>
   <source>Thickness {}; worst case {}..{}.</source>
   <extracomment>gui/panel/laminate.py</extracomment>
   <translation>Толщина {}; максимум-минимум {}..{}.</translation>
  </message>
  <message>
   <source>This formula is illustrative and describes no real resin.</source>
   <extracomment>gui/panel/laminate.py</extracomment>
   <translation>Эта формула — пример и не описывает реальную смолу.</translation>
  </message>
  <message>
   <source>normal</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>нормальн.</translation>
  </message>
  <message>
   <source>uniform</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>равномерн.</translation>
  </message>
  <message>
   <source>triangular</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Симпсона</translation>
  </message>
  <message>
   <source>Rayleigh</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Рэлея</translation>
  </message>
  <message>
   <source>truncated…</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>усечённый…</translation>
  </message>
  <message>
   <source>beta…</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>бета…</translation>
  </message>
  <message>
   <source>Cp, Cpk…</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Cp, Cpk…</translation>
  </message>
  <message>
   <source>GOST k, α…</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>ГОСТ k, α…</translation>
  </message>
  <message>
   <source>measured…</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>по замерам…</translation>
  </message>
  <message>
   <source>mean {}, σ {}</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>среднее {}, σ {}</translation>
  </message>
  <message>
   <source>Mean shift, in half-fields</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Смещение среднего, в полудопусках</translation>
  </message>
  <message>
   <source>A normal process whose parts outside the tolerance are screened out.</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Нормальный процесс с отбраковкой деталей вне поля допуска.</translation>
  </message>
  <message>
   <source>Half-field, in process sigmas</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Половина допуска, в сигмах процесса</translation>
  </message>
  <message>
   <source>A law within the field. It leans to the lower limit when a is less than b.</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Закон в пределах поля допуска. При a меньше b смещён к нижнему пределу.</translation>
  </message>
  <message>
   <source>A normal process. Give one or two of Cp, Cpk and the shift.</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Нормальный процесс. Задайте одно или два из значений: Cp, Cpk, смещение.</translation>
  </message>
  <message>
   <source>Side of Cpk: 1 upper, −1 lower</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Сторона Cpk: 1 верхняя, −1 нижняя</translation>
  </message>
  <message>
   <source>Give one of k, λ and λ². The mean lies α half-fields above the middle.</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Задайте k, λ или λ². Среднее лежит на α полудопусков выше середины поля.</translation>
  </message>
  <message>
   <source>Relative dispersion k</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Коэффициент относительного рассеяния k</translation>
  </message>
  <message>
   <source>Asymmetry α</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Коэффициент асимметрии α</translation>
  </message>
  <message>
   <source>Distribution of {}</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Закон распределения {}</translation>
  </message>
  <message>
   <source>Measurements of {}</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Измерения {}</translation>
  </message>
  <message>
   <source>Paste whole sizes, in {}, or load a text or CSV file.</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Вставьте полные размеры, в {}, или загрузите текстовый файл или CSV.</translation>
  </message>
  <message>
   <source>Sizes</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Размеры</translation>
  </message>
  <message>
   <source>Text (*.csv *.txt *.tsv);;All files (*)</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Текст (*.csv *.txt *.tsv);;Все файлы (*)</translation>
  </message>
  <message>
   <source>Load file…</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Загрузить файл…</translation>
  </message>
  <message>
   <source>Column</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Столбец</translation>
  </message>
  <message>
   <source>of a table: heading, number or all</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>таблицы: заголовок, номер или all</translation>
  </message>
  <message>
   <source>Keep the data's shape, not a fitted normal law</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Сохранить форму данных, не заменяя нормальным законом</translation>
  </message>
  <message>
   <source>{} values: {}</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation>Значений {}: {}</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Допуск</translation>
  </message>
  <message>
   <source>How the link's real sizes scatter</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Закон рассеяния действительных размеров звена</translation>
  </message>
  <message>
   <source>One link from face to face in place of the part's modelling dimensions</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Одно звено от грани до грани вместо размеров построения детали</translation>
  </message>
  <message>
   <source>Edit…</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Изменить…</translation>
  </message>
  <message>
   <source>Changes the values that the link's field is worked out from</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Изменяет значения, по которым рассчитано поле допуска звена</translation>
  </message>
  <message>
   <source>Reverse</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Обратить</translation>
  </message>
  <message>
   <source>Swaps increasing and decreasing</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Делает увеличивающее звено уменьшающим и наоборот</translation>
  </message>
  <message>
   <source>New link, such as 2 ±0.1</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Новое звено: 2 ±0.1</translation>
  </message>
  <message>
   <source>Add</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Добавить</translation>
  </message>
  <message>
   <source>Adds the typed size as a link</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Добавляет введённый размер как составляющее звено</translation>
  </message>
  <message>
   <source>Add picked…</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Из модели…</translation>
  </message>
  <message>
   <source>Adds a link that follows a dimension of the selected sketch or feature</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Добавляет звено, следующее за размером выбранного эскиза или операции</translation>
  </message>
  <message>
   <source>Type a tolerance such as ±0.05, 0/-0.11 or h11.</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Введите допуск, например ±0.05, 0/-0.11 или h11.</translation>
  </message>
  <message>
   <source>A whole size, such as 2 ±0.1, changes the nominal too.</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Полный размер, например 2 ±0.1, меняет и номинал.</translation>
  </message>
  <message>
   <source>Remove</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Убрать</translation>
  </message>
  <message>
   <source>Put back</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Вернуть</translation>
  </message>
  <message>
   <source>As modelled</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>По модели</translation>
  </message>
  <message>
   <source>Measure part</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation>Измерить</translation>
  </message>
  <message>
   <source>Exact, or such as ±0.5</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation>Точно или, например, ±0.5</translation>
  </message>
  <message>
   <source>Driver</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation>Ведущее</translation>
  </message>
  <message>
   <source>Chain at</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation>Цепь при</translation>
  </message>
  <message>
   <source>Driver's error</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation>Ошибка ведущего</translation>
  </message>
  <message>
   <source>Pick one, or type such as distance(A, C) or angle(A, B, B, C)</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation>Выберите или введите, например distance(A, C) или angle(A, B, B, C)</translation>
  </message>
  <message>
   <source>The position as modelled</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation>Положение по модели</translation>
  </message>
  <message>
   <source>Edit mechanism</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation>Изменить механизм</translation>
  </message>
  <message>
   <source>Formula and nested chains</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation>Формула и производные цепи</translation>
  </message>
  <message>
   <source>The closing link is a formula</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation>Замыкающее звено задано формулой</translation>
  </message>
  <message>
   <source>Shows a field for the formula above the links</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation>Показывает поле формулы над звеньями</translation>
  </message>
  <message>
   <source>Add a chain as a link…</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation>Добавить цепь как звено…</translation>
  </message>
  <message>
   <source>Separate</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation>Отдельно</translation>
  </message>
  <message>
   <source>Another instance, whose sizes vary apart from all others</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation>Другой экземпляр, размеры которого изменяются независимо</translation>
  </message>
  <message>
   <source>Removes the link. Its chain stays.</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation>Убирает звено. Его цепь остаётся.</translation>
  </message>
  <message>
   <source>Ratio</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation>Перед. отн.</translation>
  </message>
  <message>
   <source>Type a ratio, such as 1 or -1.</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation>Введите передаточное отношение, например 1 или -1.</translation>
  </message>
  <message>
   <source>All chains of {}</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation>Все цепи {}</translation>
  </message>
  <message>
   <source>Verdict</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation>Оценка</translation>
  </message>
  <message>
   <source>Margin</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation>Запас</translation>
  </message>
  <message>
   <source>Top contributor</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation>Самое влияющее звено</translation>
  </message>
  <message>
   <source>Shared dimension</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation>Общее звено</translation>
  </message>
  <message>
   <source>No dimension is shared.</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation>Общих звеньев нет.</translation>
  </message>
  <message>
   <source>Double-click a chain to edit it.</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation>Дважды щёлкните цепь, чтобы изменить её.</translation>
  </message>
  <message>
   <source>min</source>
   <extracomment>gui/panel/requirement.py</extracomment>
   <translation>мин.</translation>
  </message>
  <message>
   <source>max</source>
   <extracomment>gui/panel/requirement.py</extracomment>
   <translation>макс.</translation>
  </message>
  <message>
   <source>The required limit. Leave it empty for a one-sided requirement.</source>
   <extracomment>gui/panel/requirement.py</extracomment>
   <translation>Предел исходного звена. Оставьте пустым для одностороннего требования.</translation>
  </message>
  <message>
   <source>The analysis that gives the verdict</source>
   <extracomment>gui/panel/requirement.py</extracomment>
   <translation>Метод расчёта, по которому даётся оценка</translation>
  </message>
  <message>
   <source>Required</source>
   <extracomment>gui/panel/requirement.py</extracomment>
   <translation>Требуется</translation>
  </message>
  <message>
   <source>Modified RSS: {}..{}.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation>Модиф. RSS: {}..{}.</translation>
  </message>
  <message>
   <source>A linear estimate.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation>Линейная оценка.</translation>
  </message>
  <message>
   <source>Statistical rejects: exact, from the normal law.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation>Брак по вероятностному методу: точно, по нормальному закону.</translation>
  </message>
  <message>
   <source>Statistical rejects: exact, by convolution.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation>Брак по вероятностному методу: точно, свёрткой.</translation>
  </message>
  <message>
   <source>Statistical rejects: normal approximation. Trust Monte Carlo.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation>Брак по вероятностному методу: нормальное приближение. Верьте Монте-Карло.</translation>
  </message>
  <message>
   <source>Statistical: a linear estimate. Monte Carlo runs the full function.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation>Вероятностный метод: линейная оценка. Монте-Карло считает полную функцию.</translation>
  </message>
  <message>
   <source>Mean ± t·σ passes, but the rejects exceed the risk: the tail is long.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation>Среднее ± t·σ в пределах, но брак превышает риск: хвост распределения длинный.</translation>
  </message>
  <message>
   <source>Monte Carlo: {:,} of {:,} rejected.
At {:g} % confidence: {} to {}.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation>Монте-Карло: брак {} из {}.
С доверительной вероятностью {:g} %: от {} до {}.</translation>
  </message>
  <message>
   <source>{:,} of them cannot be assembled.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation>Из них не собираются: {}.</translation>
  </message>
  <message>
   <source>The wanted precision was not reached.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation>Требуемая точность не достигнута.</translation>
  </message>
  <message>
   <source>Minimum</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation>Минимум</translation>
  </message>
  <message>
   <source>Maximum</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation>Максимум</translation>
  </message>
  <message>
   <source>Mean</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation>Среднее</translation>
  </message>
  <message>
   <source>Simulating…</source>
   <extracomment>gui/panel/session.py</extracomment>
   <translation>Моделирование…</translation>
  </message>
  <message>
   <source>Float of a pin in a hole</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Смещение штифта в отверстии</translation>
  </message>
  <message>
   <source>Profile</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Форма заданного профиля</translation>
  </message>
  <message>
   <source>Flatness</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Плоскостность</translation>
  </message>
  <message>
   <source>Run-out</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Биение</translation>
  </message>
  <message>
   <source>Parallelism</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Параллельность</translation>
  </message>
  <message>
   <source>Perpendicularity</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Перпендикулярность</translation>
  </message>
  <message>
   <source>Pushed to one side</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Прижат к одной стороне</translation>
  </message>
  <message>
   <source>Regardless of size</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Независимый допуск</translation>
  </message>
  <message>
   <source>Modifier</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Модификатор</translation>
  </message>
  <message>
   <source>Hole</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Отверстие</translation>
  </message>
  <message>
   <source>Pin or fastener</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Штифт или крепёж</translation>
  </message>
  <message>
   <source>Feature's size, for the bonus</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Размер элемента (зависимый допуск)</translation>
  </message>
  <message>
   <source>Width of the zone</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Ширина поля</translation>
  </message>
  <message>
   <source>Of it outside the material</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Из неё вне материала</translation>
  </message>
  <message>
   <source>half</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>половина</translation>
  </message>
  <message>
   <source>Length of the feature</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Длина элемента</translation>
  </message>
  <message>
   <source>Arm, from the pivot to the gap</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Плечо от опоры до зазора</translation>
  </message>
  <message>
   <source>{}: type a length.</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>{}: введите длину.</translation>
  </message>
  <message>
   <source>The ratio is how much the gap grows with this link; a negative one closes it.</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Передаточное отношение показывает, насколько зазор растёт с этим звеном; отрицательное уменьшает его.</translation>
  </message>
  <message>
   <source>The diameters and the ratio's size follow the model. Tilt is not included.</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Диаметры и модуль передаточного отношения следуют за моделью. Перекос не учтён.</translation>
  </message>
  <message>
   <source>Give a ratio that is not zero.</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Задайте ненулевое передаточное отношение.</translation>
  </message>
  <message>
   <source>The link is {}.</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation>Звено равно {}.</translation>
  </message>
  <message>
   <source>First select coordinate systems, joints or parts in the tree.</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Сначала выберите в дереве системы координат, сопряжения или детали.</translation>
  </message>
  <message>
   <source>Frames</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Системы координат</translation>
  </message>
  <message>
   <source>Part or frame</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Деталь или система</translation>
  </message>
  <message>
   <source>Location or terms</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>База или составляющие</translation>
  </message>
  <message>
   <source>Add selected</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Добавить</translation>
  </message>
  <message>
   <source>Adds the selected coordinate systems, joints and parts as frames</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Добавляет выбранные системы координат, сопряжения и детали</translation>
  </message>
  <message>
   <source>Gives a frame its terms, or locates a part</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Задаёт составляющие системы координат или базирует деталь</translation>
  </message>
  <message>
   <source>Makes the frame follow the selected object, and keeps its terms</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Привязывает систему координат к выбранному объекту, сохраняя составляющие</translation>
  </message>
  <message>
   <source>Removes the frame with its terms</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Убирает систему координат с её составляющими</translation>
  </message>
  <message>
   <source>Deviation of</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Отклонение</translation>
  </message>
  <message>
   <source>Seen from</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Относительно</translation>
  </message>
  <message>
   <source>Closing link</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Замыкающее звено</translation>
  </message>
  <message>
   <source>First choose a row of the list of frames.</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Сначала выберите строку в списке систем координат.</translation>
  </message>
  <message>
   <source>First select one coordinate system, joint or part.</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Сначала выберите одну систему координат, сопряжение или деталь.</translation>
  </message>
  <message>
   <source>The first</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Первая</translation>
  </message>
  <message>
   <source>The second</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Вторая</translation>
  </message>
  <message>
   <source>Which side of the joint?</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Какая сторона сопряжения?</translation>
  </message>
  <message>
   <source>The origin</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Начало координат</translation>
  </message>
  <message>
   <source>Add frames from the model's tree. Then edit one to give it a term.</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Добавьте системы координат из дерева модели. Затем задайте одной из них составляющую.</translation>
  </message>
  <message>
   <source>from {}</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>от {}</translation>
  </message>
  <message>
   <source>stage {}</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>этап {}</translation>
  </message>
  <message>
   <source>on {}</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>на {}</translation>
  </message>
  <message>
   <source>Edit frames</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation>Изменить системы координат</translation>
  </message>
  <message>
   <source>range, such as -40..85</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation>диапазон, напр. -40..85</translation>
  </message>
  <message>
   <source>The operating range. The model's sizes hold at 20 °C.</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation>Рабочий диапазон. Размеры модели заданы при 20 °C.</translation>
  </message>
  <message>
   <source>Expansion, 10⁻⁶/K</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation>ТКЛР, 10⁻⁶/К</translation>
  </message>
  <message>
   <source>At</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation>При</translation>
  </message>
  <message>
   <source>Nominal</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation>Номинал</translation>
  </message>
  <message>
   <source>Temperature, °C</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation>Температура, °C</translation>
  </message>
  <message>
   <source>Temperature</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation>Температура</translation>
  </message>
  <message>
   <source>Expansion</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation>ТКЛР</translation>
  </message>
  <message>
   <source>needed; steel is 12</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation>нужен; у стали 12</translation>
  </message>
  <message>
   <source>Variation</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Рассеяние</translation>
  </message>
  <message>
   <source>The share of assemblies outside the statistical limits</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Доля сборок вне вероятностных пределов</translation>
  </message>
  <message>
   <source>The statistical limits are the mean ± t·σ</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Вероятностные пределы — среднее ± t·σ</translation>
  </message>
  <message>
   <source>Adds a link for a float or a geometric tolerance</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Добавляет звено для смещения в зазоре или допуска формы и расположения</translation>
  </message>
  <message>
   <source>Add float or geometric tolerance…</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Смещение или геометрический допуск…</translation>
  </message>
  <message>
   <source>Add float…</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Добавить смещение…</translation>
  </message>
  <message>
   <source>Adds the pin's float as a link that follows the model</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Добавляет смещение штифта как звено, следующее за моделью</translation>
  </message>
  <message>
   <source>Simulate…</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Испытания…</translation>
  </message>
  <message>
   <source>Runs more trials, or until the reject rate is known well enough</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Выполняет больше испытаний или столько, сколько нужно для оценки доли брака</translation>
  </message>
  <message>
   <source>Correlate…</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Корреляция…</translation>
  </message>
  <message>
   <source>For sizes from one batch or one set-up</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Для размеров из одной партии или с одного установа</translation>
  </message>
  <message>
   <source>All chains…</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Все цепи…</translation>
  </message>
  <message>
   <source>Lists the document's chains and the dimensions that they share</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Показывает цепи документа и их общие звенья</translation>
  </message>
  <message>
   <source>Risk, %</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Риск, %</translation>
  </message>
  <message>
   <source>Risk</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Риск</translation>
  </message>
  <message>
   <source>Correlate links</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Задать корреляцию звеньев</translation>
  </message>
  <message>
   <source>Tick the sizes that vary together. A coefficient of 0 makes them independent.</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Отметьте размеры, изменяющиеся совместно. Коэффициент 0 делает их независимыми.</translation>
  </message>
  <message>
   <source>Links</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Звенья</translation>
  </message>
  <message>
   <source>Coefficient</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Коэффициент</translation>
  </message>
  <message>
   <source>With a precision, the run stops as soon as the reject rate is known that well.</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Если задана точность, расчёт остановится, как только доля брака известна с этой точностью.</translation>
  </message>
  <message>
   <source>Trials, at most</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Испытаний, не более</translation>
  </message>
  <message>
   <source>Precision, ± % of the rate</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Точность, ± % от доли</translation>
  </message>
  <message>
   <source>Confidence, %</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Доверительная вероятность, %</translation>
  </message>
  <message>
   <source>and {} more pairs</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>и ещё пар: {}</translation>
  </message>
  <message>
   <source>A pin may float in {}.</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Штифт может смещаться в {}.</translation>
  </message>
  <message>
   <source>Float in {}</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation>Смещение в {}</translation>
  </message>
  <message>
   <source>General</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Общие</translation>
  </message>
  <message>
   <source>Inches get one more. Limits are rounded outwards.</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Для дюймов на один больше. Пределы округляются наружу.</translation>
  </message>
  <message>
   <source>Defaults</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>По умолчанию</translation>
  </message>
  <message>
   <source>Display</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Отображение</translation>
  </message>
  <message>
   <source>General tolerance of a new document</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Общий допуск нового документа</translation>
  </message>
  <message>
   <source>Law of the links of a new document</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Закон распределения звеньев нового документа</translation>
  </message>
  <message>
   <source>Risk of a new chain, %</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Риск новой цепи, %</translation>
  </message>
  <message>
   <source>Decimals of results</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Десятичных знаков в результатах</translation>
  </message>
  <message>
   <source>Size of annotations, %</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Размер обозначений, %</translation>
  </message>
  <message>
   <source>Increasing links</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Увеличивающие звенья</translation>
  </message>
  <message>
   <source>Decreasing links</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Уменьшающие звенья</translation>
  </message>
  <message>
   <source>Selected links</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Выбранные звенья</translation>
  </message>
  <message>
   <source>No preference changes the result of an existing chain.</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Настройки не меняют результатов существующих цепей.</translation>
  </message>
  <message>
   <source>Which reference constraint is the gap?</source>
   <extracomment>gui/selection.py</extracomment>
   <translation>Какое вспомогательное ограничение является зазором?</translation>
  </message>
  <message>
   <source>Select the two faces of a gap first; hold Ctrl for the second. Edges, points, or a sketch with a reference constraint work too.</source>
   <extracomment>gui/selection.py</extracomment>
   <translation>Сначала выберите две грани зазора; вторую — удерживая Ctrl. Подойдут также рёбра, точки или эскиз со вспомогательным ограничением.</translation>
  </message>
  <message>
   <source>First select a sketch, feature or joint that has a dimension.</source>
   <extracomment>gui/selection.py</extracomment>
   <translation>Сначала выберите эскиз, операцию или сопряжение с размером.</translation>
  </message>
  <message>
   <source>Which dimension?</source>
   <extracomment>gui/selection.py</extracomment>
   <translation>Какой размер?</translation>
  </message>
  <message>
   <source>Select a chain in the tree first.</source>
   <extracomment>gui/selection.py</extracomment>
   <translation>Сначала выберите цепь в дереве.</translation>
  </message>
  <message>
   <source>The document has no chains yet. Trace a gap first.</source>
   <extracomment>gui/selection.py</extracomment>
   <translation>В документе ещё нет цепей. Сначала выявите цепь зазора.</translation>
  </message>
  <message>
   <source>Pass</source>
   <extracomment>gui/style.py</extracomment>
   <translation>Годно</translation>
  </message>
  <message>
   <source>Fail</source>
   <extracomment>gui/style.py</extracomment>
   <translation>Не годно</translation>
  </message>
  <message>
   <source>Broken</source>
   <extracomment>gui/style.py</extracomment>
   <translation>Нарушена</translation>
  </message>
  <message>
   <source>No requirement</source>
   <extracomment>gui/style.py</extracomment>
   <translation>Нет требования</translation>
  </message>
  <message>
   <source>Close the open task panel first.</source>
   <extracomment>gui/task.py</extracomment>
   <translation>Сначала закройте открытую панель задач.</translation>
  </message>
  <message>
   <source>Select the two sides of the gap, and at most one more element for a direction.</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation>Выберите две стороны зазора и не более одного элемента для направления.</translation>
  </message>
  <message>
   <source>Distance between planes, points or axes</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation>Расстояние между плоскостями, точками или осями</translation>
  </message>
  <message>
   <source>Clearance between round surfaces</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation>Зазор между круглыми поверхностями</translation>
  </message>
  <message>
   <source>Angle</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation>Угол</translation>
  </message>
  <message>
   <source>Distance along X</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation>Расстояние вдоль X</translation>
  </message>
  <message>
   <source>Distance along Y</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation>Расстояние вдоль Y</translation>
  </message>
  <message>
   <source>Distance along Z</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation>Расстояние вдоль Z</translation>
  </message>
  <message>
   <source>What is measured?</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation>Что измеряется?</translation>
  </message>
  <message>
   <source>Hold this joint where it is now:</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation>Удерживать это сопряжение в текущем положении:</translation>
  </message>
  <message>
   <source>Edit laminate…</source>
   <extracomment>gui/views/laminate.py</extracomment>
   <translation>Изменить пакет…</translation>
  </message>
  <message>
   <source>Reverse link</source>
   <extracomment>gui/views/link.py</extracomment>
   <translation>Обратить звено</translation>
  </message>
  <message>
   <source>Edit values…</source>
   <extracomment>gui/views/link.py</extracomment>
   <translation>Изменить значения…</translation>
  </message>
  <message>
   <source>Remove link</source>
   <extracomment>gui/views/link.py</extracomment>
   <translation>Убрать звено</translation>
  </message>
  <message>
   <source>Put link back</source>
   <extracomment>gui/views/link.py</extracomment>
   <translation>Вернуть звено</translation>
  </message>
  <message>
   <source>Sweep and animate</source>
   <extracomment>gui/views/mechanism.py</extracomment>
   <translation>Цикл и анимация</translation>
  </message>
  <message>
   <source>Edit inner chain</source>
   <extracomment>gui/views/nested.py</extracomment>
   <translation>Изменить производную цепь</translation>
  </message>
  <message>
   <source>Change class…</source>
   <extracomment>gui/views/settings.py</extracomment>
   <translation>Изменить класс точности…</translation>
  </message>
  <message>
   <source>General tolerance:</source>
   <extracomment>gui/views/settings.py</extracomment>
   <translation>Общий допуск:</translation>
  </message>
  <message>
   <source>Dimension chains and tolerance stack-ups</source>
   <extracomment>gui/workbench.py</extracomment>
   <translation>Размерные цепи и расчёт допусков</translation>
  </message>
  <message>
   <source>statistical</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>вероятностный</translation>
  </message>
  <message>
   <source>not at {} °C</source>
   <extracomment>objects/chain.py</extracomment>
   <translation>не при {} °C</translation>
  </message>
  <message>
   <source>say whether the centre is held or free</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>укажите, закреплён центр или свободен</translation>
  </message>
  <message>
   <source>{} of {} MPa, {}</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation>{} из {} МПа, {}</translation>
  </message>
  <message>
   <source>{} of {}</source>
   <extracomment>objects/diaphragm_model.py</extracomment>
   <translation>{}: {}</translation>
  </message>
  <message>
   <source>closing link</source>
   <extracomment>objects/gap.py</extracomment>
   <translation>замыкающее звено</translation>
  </message>
  <message>
   <source>sum + {}</source>
   <extracomment>objects/imported.py</extracomment>
   <translation>сумма + {}</translation>
  </message>
  <message>
   <source>= {} (imported)</source>
   <extracomment>objects/imported.py</extracomment>
   <translation>= {} (импорт)</translation>
  </message>
  <message>
   <source>Binder (illustrative)</source>
   <extracomment>objects/laminate.py</extracomment>
   <translation>Связующее (условное)</translation>
  </message>
  <message>
   <source>Binder</source>
   <extracomment>objects/laminate.py</extracomment>
   <translation>Связующее</translation>
  </message>
  <message>
   <source>left out</source>
   <extracomment>objects/link.py</extracomment>
   <translation>не учтено</translation>
  </message>
  <message>
   <source>lost</source>
   <extracomment>objects/link.py</extracomment>
   <translation>потеряно</translation>
  </message>
  <message>
   <source>not in use</source>
   <extracomment>objects/link.py</extracomment>
   <translation>не используется</translation>
  </message>
  <message>
   <source>= {} · mechanism, driven by {}</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation>= {} · механизм, ведущее звено {}</translation>
  </message>
  <message>
   <source>separate chain</source>
   <extracomment>objects/nested.py</extracomment>
   <translation>отдельная цепь</translation>
  </message>
  <message>
   <source>chain</source>
   <extracomment>objects/nested.py</extracomment>
   <translation>цепь</translation>
  </message>
  <message>
   <source>ISO 2768-{} (general)</source>
   <extracomment>objects/settings.py</extracomment>
   <translation>ISO 2768-{} (общий)</translation>
  </message>
  <message>
   <source>Lengths without a unit in this text are in mm.</source>
   <extracomment>objects/units.py</extracomment>
   <translation>Длины без единицы в этом тексте даны в мм.</translation>
  </message>
  <message>
   <source>pass</source>
   <extracomment>objects/words.py</extracomment>
   <translation>годно</translation>
  </message>
  <message>
   <source>fail</source>
   <extracomment>objects/words.py</extracomment>
   <translation>не годно</translation>
  </message>
  <message>
   <source>broken</source>
   <extracomment>objects/words.py</extracomment>
   <translation>нарушена</translation>
  </message>
  <message>
   <source>no requirement</source>
   <extracomment>objects/words.py</extracomment>
   <translation>нет требования</translation>
  </message>
  <message>
   <source>linear estimate</source>
   <extracomment>objects/words.py</extracomment>
   <translation>линейная оценка</translation>
  </message>
  <message>
   <source>linear result unreliable</source>
   <extracomment>objects/words.py</extracomment>
   <translation>линейный результат ненадёжен</translation>
  </message>
  <message>
   <source>may not assemble</source>
   <extracomment>objects/words.py</extracomment>
   <translation>может не собраться</translation>
  </message>
  <message>
   <source>outside the theory</source>
   <extracomment>objects/words.py</extracomment>
   <translation>вне области теории</translation>
  </message>
  <message>
   <source>at one position</source>
   <extracomment>objects/words.py</extracomment>
   <translation>в одном положении</translation>
  </message>
  <message>
   <source>(illustrative binder)</source>
   <extracomment>objects/words.py</extracomment>
   <translation>(условное связующее)</translation>
  </message>
  <message>
   <source>plane to plane</source>
   <extracomment>objects/words.py</extracomment>
   <translation>между плоскостями</translation>
  </message>
  <message>
   <source>point to plane</source>
   <extracomment>objects/words.py</extracomment>
   <translation>от точки до плоскости</translation>
  </message>
  <message>
   <source>axis to plane</source>
   <extracomment>objects/words.py</extracomment>
   <translation>от оси до плоскости</translation>
  </message>
  <message>
   <source>point to point</source>
   <extracomment>objects/words.py</extracomment>
   <translation>между точками</translation>
  </message>
  <message>
   <source>point to axis</source>
   <extracomment>objects/words.py</extracomment>
   <translation>от точки до оси</translation>
  </message>
  <message>
   <source>axis to axis</source>
   <extracomment>objects/words.py</extracomment>
   <translation>между осями</translation>
  </message>
  <message>
   <source>centre to centre</source>
   <extracomment>objects/words.py</extracomment>
   <translation>между центрами</translation>
  </message>
  <message>
   <source>surface to surface</source>
   <extracomment>objects/words.py</extracomment>
   <translation>между поверхностями</translation>
  </message>
  <message>
   <source>radial clearance</source>
   <extracomment>objects/words.py</extracomment>
   <translation>радиальный зазор</translation>
  </message>
  <message>
   <source>along a direction</source>
   <extracomment>objects/words.py</extracomment>
   <translation>вдоль направления</translation>
  </message>
  <message>
   <source>angle</source>
   <extracomment>objects/words.py</extracomment>
   <translation>угол</translation>
  </message>
  <message>
   <source>held</source>
   <extracomment>objects/words.py</extracomment>
   <translation>закреплён</translation>
  </message>
  <message>
   <source>free</source>
   <extracomment>objects/words.py</extracomment>
   <translation>свободен</translation>
  </message>
  <message>
   <source>force</source>
   <extracomment>objects/words.py</extracomment>
   <translation>усилие</translation>
  </message>
  <message>
   <source>stress</source>
   <extracomment>objects/words.py</extracomment>
   <translation>напряжение</translation>
  </message>
  <message>
   <source>travel</source>
   <extracomment>objects/words.py</extracomment>
   <translation>ход</translation>
  </message>
 </context>
</TS>
