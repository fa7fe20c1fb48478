<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" sourcelanguage="en">
 <context>
  <name>DimChainMessages</name>
  <message>
   <source>A link's design has no '{0}'. Use: {1}.</source>
   <extracomment>api/_allocation.py; {0} is name; {1} is ', '.join(usual)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give one or more chains of one document.</source>
   <extracomment>api/_allocation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} gives its verdict by the method '{1}'. Change that to match this proposal.</source>
   <extracomment>api/_allocation.py; {0} is obj.Title; {1} is obj.Method</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Applying keeps the model's nominal of {0}, and sets the same limits as deviations. Or change that dimension to {1} yourself.</source>
   <extracomment>api/_allocation.py; {0} is new.name; {1} is format_number(new.nominal)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give a document, and a proposal that api.allocate made for it.</source>
   <extracomment>api/_allocation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has changed since the proposal was made. Allocate again.</source>
   <extracomment>api/_allocation.py; {0} is check.before.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a link of {1}.</source>
   <extracomment>api/_allocation.py; {0} is link.Proxy.term(link).name; {1} is ' or '.join((obj.Title for obj in chains</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the links to sort as a list.</source>
   <extracomment>api/_allocation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The required {0}</source>
   <extracomment>api/_chains.py; {0} is side.lower()</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>value of a diaphragm</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The {0}</source>
   <extracomment>api/_diaphragm.py; {0} is key</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} cannot be two sizes of the diaphragm. Pick another dimension.</source>
   <extracomment>api/_diaphragm.py; {0} is term.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} needs a length, and {1} is an angle.</source>
   <extracomment>api/_diaphragm.py; {0} is what; {1} is term.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} depends on this diaphragm, so it cannot give one of its sizes.</source>
   <extracomment>api/_diaphragm.py; {0} is owner.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the radius first.</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>size to keep</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the {0} first.</source>
   <extracomment>api/_diaphragm.py; {0} is keep</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The ratio</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the travel</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is a diaphragm's own chain. Choose the chain of the gap.</source>
   <extracomment>api/_diaphragm.py; {0} is chain.Title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} already has the travel of {1} as a link.</source>
   <extracomment>api/_diaphragm.py; {0} is chain.Title; {1} is stored.title(obj)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It was stored by a newer DimChain, or could not be restored. Update DimChain.</source>
   <extracomment>api/_documents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>FreeCAD cannot open it ({0}).</source>
   <extracomment>api/_documents.py; {0} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It has no dimension chains.</source>
   <extracomment>api/_documents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The drawing disagrees on {0}: {1} has {2}, and the chain {3}. {4}</source>
   <extracomment>api/_drawings.py; {0} is name; {1} is row.dimension.Label; {2} is row.drawing or 'no usable tolerance'; {3} is row.chain or 'an assumed one'; {4} is row.remark</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no usable tolerance</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>an assumed one</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not compared with the drawing{0}: {1}</source>
   <extracomment>api/_drawings.py; {0} is f' of {name}' * (row.state == UNCLEAR); {1} is row.remark</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>of {0}</source>
   <extracomment>api/_drawings.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The tied dimension cannot be compared. {0}</source>
   <extracomment>api/_drawings.py; {0} is own[0].remark</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No drawing dimension is known to be that of {0}. {1}Tie one to the link.</source>
   <extracomment>api/_drawings.py; {0} is link.Proxy.term(link).name; {1} is ''.join((f'{row.remark} ' for row in own</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0}: {1} {2} and {3}. Correct one of them.</source>
   <extracomment>api/_drawings.py; {0} is name; {1} is conflict; {2} is seen[key]; {3} is value</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its drawings give both</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its dimension would get both</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot write to {0}</source>
   <extracomment>api/_drawings.py; {0} is row.dimension.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a TechDraw dimension of this document or of one that it links to.</source>
   <extracomment>api/_drawings.py; {0} is label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} measures {1}, but {2} is {3}.</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a TechDraw page of the chain's document.</source>
   <extracomment>api/_drawings.py; {0} is getattr(page, 'Label', page)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>DimChain: {0}</source>
   <extracomment>api/_exchange.py; {0} is note</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no chain. Trace a gap, or import one first.</source>
   <extracomment>api/_exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A spreadsheet</source>
   <extracomment>api/_exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The term {0} is in {1} and its size in {2}. Give a ratio, in {3}/{4}.</source>
   <extracomment>api/_frame_terms.py; {0} is key; {1} is wanted; {2} is unit; {3} is wanted; {4} is unit</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The ratio of {0}</source>
   <extracomment>api/_frame_terms.py; {0} is key</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A term is a tolerance such as '±0.1', a dimension such as (pad, 'Length'), another chain, or a link of this chain, not {0}.</source>
   <extracomment>api/_frame_terms.py; {0} is getattr(size, 'Label', size)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A document takes at most {0} links in one import, not {1}. Use the command line.</source>
   <extracomment>api/_importing.py; {0} is MOST_LINKS; {1} is count</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>chain {0}</source>
   <extracomment>api/_importing.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In the file, several links share {0}. Here each has its own tolerance.</source>
   <extracomment>api/_importing.py; {0} is listing(dict.fromkeys(shared))</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A document cannot hold a chain in '{0}'. Use the command line.</source>
   <extracomment>api/_importing.py; {0} is chain.unit</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A document cannot hold its {0}. Use the command line.</source>
   <extracomment>api/_importing.py; {0} is words</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The assumed tolerances of {0} are not this document's, and now count as typed.</source>
   <extracomment>api/_importing.py; {0} is listing(typed)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The file warns of {0}: {1}. The imported chain does not repeat that.</source>
   <extracomment>api/_importing.py; {0} is title; {1} is stack.doubt</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A document cannot hold {0}, a negative value in '{1}'. Use the command line.</source>
   <extracomment>api/_importing.py; {0} is link.name; {1} is link.unit</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Laminate {0}</source>
   <extracomment>api/_laminates.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a laminate.</source>
   <extracomment>api/_laminates.py; {0} is obj.Title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A laminate needs one or more plies.</source>
   <extracomment>api/_laminates.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is set by an expression. Change or clear that in the property editor.</source>
   <extracomment>api/_laminates.py; {0} is driven[0].Name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ply {0}</source>
   <extracomment>api/_laminates.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A laminate's process has no {0}. It has: {1}.</source>
   <extracomment>api/_laminates.py; {0} is unknown[0]; {1} is ', '.join(PROCESS_UNITS)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The field of {0} is worked out from its values. Edit those instead.</source>
   <extracomment>api/_links.py; {0} is link.Title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} depends on this chain, so it cannot be one of its links.</source>
   <extracomment>api/_links.py; {0} is size[0].Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>this link</source>
   <extracomment>api/_links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The link's direction comes from {0}. Edit that instead.</source>
   <extracomment>api/_links.py; {0} is models[0].Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is neither a linkage sketch nor an assembly.</source>
   <extracomment>api/_mechanisms.py; {0} is getattr(source, 'Label', source)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has no dimension that could be a link. Dimension its bars.</source>
   <extracomment>api/_mechanisms.py; {0} is source.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mechanism {0}</source>
   <extracomment>api/_mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The driver's position</source>
   <extracomment>api/_mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not the chain of a mechanism. Make one with make_mechanism().</source>
   <extracomment>api/_mechanisms.py; {0} is obj.Title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is in another document. Make that chain in {1}.</source>
   <extracomment>api/_nonlinear.py; {0} is inner.Title; {1} is obj.Document.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} depends on {1}, so it cannot be one of its links.</source>
   <extracomment>api/_nonlinear.py; {0} is inner.Title; {1} is obj.Title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>nested chain</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The ratio comes from an expression or from the chain's formula. Edit that instead.</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Deviation {0}</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} locates {1}. Choose another frame for that first.</source>
   <extracomment>api/_spatial.py; {0} is frame; {1} is ', '.join(users)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain has no part {0}. It has: {1}.</source>
   <extracomment>api/_spatial.py; {0} is part; {1} is ', '.join(layout.parts) or 'none'</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The magnification</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The magnification must lie between 0 and a million, not {0}.</source>
   <extracomment>api/_spatial.py; {0} is magnification</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a spatial chain.</source>
   <extracomment>api/_spatial.py; {0} is obj.Title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>set of frames</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} holds this chain or depends on it, so it cannot give it a frame.</source>
   <extracomment>api/_spatial.py; {0} is source.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The name {0} has a slash, which separates the parts of a path. Leave it out.</source>
   <extracomment>api/_spatial.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain already has {0}. Choose another name.</source>
   <extracomment>api/_spatial.py; {0} is path</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Gap {0}</source>
   <extracomment>api/_tracing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} was built by hand and has no traced gap. Pick one first.</source>
   <extracomment>api/_tracing.py; {0} is obj.Title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no path {0}: the paths are numbered 0 to {1}.</source>
   <extracomment>api/_tracing.py; {0} is index; {1} is len(found) - 1</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a traced dimension of a part.</source>
   <extracomment>api/_tracing.py; {0} is link.Proxy.term(link).name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give either the risk or the coefficient t.</source>
   <extracomment>api/_variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The risk</source>
   <extracomment>api/_variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The risk must lie above 0 and below 100 %, not {0} %.</source>
   <extracomment>api/_variation.py; {0} is value * 100</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The correlation</source>
   <extracomment>api/_variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose two or more links of one chain to correlate.</source>
   <extracomment>api/_variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a joint of this chain that is free to take a float link.</source>
   <extracomment>api/_variation.py; {0} is joint</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Float in {0}</source>
   <extracomment>api/_variation.py; {0} is loose[0].name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is a size, not a float or a geometric tolerance.</source>
   <extracomment>api/_variation.py; {0} is link.Proxy.term(link).name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} constraints cannot be traced.</source>
   <extracomment>cad/assembly/a2plus.py; {0} is obj.Type</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The attachment of {0}</source>
   <extracomment>cad/assembly/assembly4.py; {0} is child.label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is no longer in {1}.</source>
   <extracomment>cad/assembly/assembly4.py; {0} is name; {1} is doc.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Its expression '{0}' is not one that Assembly4 writes.</source>
   <extracomment>cad/assembly/assembly4.py; {0} is expression</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not in the assembly.</source>
   <extracomment>cad/assembly/assembly4.py; {0} is match[1]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} joints cannot be traced.</source>
   <extracomment>cad/assembly/builtin.py; {0} is obj.JointType</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It has lost one of its parts.</source>
   <extracomment>cad/assembly/builtin.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It has lost the element that it was attached to.</source>
   <extracomment>cad/assembly/builtin.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} no longer has {1}.</source>
   <extracomment>cad/assembly/builtin.py; {0} is site.node.label; {1} is element</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} on {1}</source>
   <extracomment>cad/assembly/contacts.py; {0} is first.site; {1} is second.site</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The joint {0} is broken. {1} Repair or delete it.</source>
   <extracomment>cad/assembly/routes.py; {0} is obstacle.name; {1} is obstacle.reason</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The joint {0} is left out: {1}</source>
   <extracomment>cad/assembly/routes.py; {0} is each.name; {1} is each.reason</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nothing connects {0} and {1}: no joints and no touching faces.{2} Add a joint, or place the parts so that they touch.</source>
   <extracomment>cad/assembly/routes.py; {0} is first.label; {1} is second.label; {2} is blocked</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the contact of {0}</source>
   <extracomment>cad/assembly/routes.py; {0} is joint.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add a joint that fixes it, or hold one joint as the driver.</source>
   <extracomment>cad/assembly/routes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add a joint that fixes it.</source>
   <extracomment>cad/assembly/routes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The gap is free to change: the parts can move in {0}.{1} {2}</source>
   <extracomment>cad/assembly/routes.py; {0} is listed; {1} is blocked; {2} is advice</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the placement of {0}</source>
   <extracomment>cad/assembly/routes.py; {0} is each.node.label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Two sides</source>
   <extracomment>cad/binding.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Two distances</source>
   <extracomment>cad/binding.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distance and Angle</source>
   <extracomment>cad/binding.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has no dimension '{1}'. It has: {2}.</source>
   <extracomment>cad/binding.py; {0} is owner.Label; {1} is name; {2} is ', '.join(found) or 'none'</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is no longer in the model.</source>
   <extracomment>cad/binding.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is a free-form {1}. Pick a flat or round face, an edge or a vertex.</source>
   <extracomment>cad/closing.py; {0} is site; {1} is site.form.kind</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Both picks are {0}. Pick the two sides of the gap.</source>
   <extracomment>cad/closing.py; {0} is first</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>along a direction</source>
   <extracomment>cad/closing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} and {1} are not parallel: they stand at {2}°. Pick parallel ones, pick a point on one of them, or measure the angle.</source>
   <extracomment>cad/closing.py; {0} is first; {1} is second; {2} is slant</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>centre to centre</source>
   <extracomment>cad/closing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} and {1} are in one place. Choose a direction to measure along.</source>
   <extracomment>cad/closing.py; {0} is first; {1} is second</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>point to point</source>
   <extracomment>cad/closing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>axis to axis</source>
   <extracomment>cad/closing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>point to axis</source>
   <extracomment>cad/closing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>plane to plane</source>
   <extracomment>cad/closing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>axis to plane</source>
   <extracomment>cad/closing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>point to plane</source>
   <extracomment>cad/closing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A clearance needs a round surface, and neither {0} nor {1} is one. Measure the distance.</source>
   <extracomment>cad/closing.py; {0} is first; {1} is second</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The gap does not lie in the plane of {0}. Measure the distance, or pick a face.</source>
   <extracomment>cad/closing.py; {0} is site</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>surface to surface</source>
   <extracomment>cad/closing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>radial clearance</source>
   <extracomment>cad/closing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has no direction. Pick two flat faces, straight edges or cylinders for an angle.</source>
   <extracomment>cad/closing.py; {0} is site</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is in another file, and only a model in one file can be copied.</source>
   <extracomment>cad/copy_gauge.py; {0} is obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is measured, so no dimension of the model can change it.</source>
   <extracomment>cad/copy_gauge.py; {0} is term.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A copy of the model gives another gap. Recompute the model and solve the assembly.</source>
   <extracomment>cad/copy_gauge.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is in two instances of one part, which the copy cannot size apart.</source>
   <extracomment>cad/copy_gauge.py; {0} is term.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The joint {0} cannot be held in a copy of the model.</source>
   <extracomment>cad/copy_gauge.py; {0} is odd[0]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} cannot be changed in a copy of the model.</source>
   <extracomment>cad/copy_gauge.py; {0} is term.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The model fails at {0}. {1}</source>
   <extracomment>cad/copy_gauge.py; {0} is sizes_text(self.terms, deviations); {1} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The gap has other links at {0}.</source>
   <extracomment>cad/copy_gauge.py; {0} is sizes_text(self.terms, deviations)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} angle</source>
   <extracomment>cad/dimensions.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>another feature lies at the same place in that view</source>
   <extracomment>cad/drawing_links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a right angle does not show on which side it is measured</source>
   <extracomment>cad/drawing_links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>it is theoretically exact</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its value is inverted</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>it shows both {0} and {1}</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its tolerance is typed as text, and FreeCAD's units are not mm</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its text says {0}, but it measures {1}</source>
   <extracomment>cad/drawing_tolerances.py; {0} is text; {1} is format_number(nominal)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its text '{0}' cannot be read as one tolerance</source>
   <extracomment>cad/drawing_tolerances.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its upper deviation is below the lower</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>it is typed as text, theoretically exact or inverted</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a drawing cannot show a tolerance of zero</source>
   <extracomment>cad/drawing_tolerances.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its format '{0}' shows no value</source>
   <extracomment>cad/drawing_tolerances.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its text '{0}' has a tolerance that cannot be replaced</source>
   <extracomment>cad/drawing_tolerances.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its {0} is set by an expression</source>
   <extracomment>cad/drawing_tolerances.py; {0} is bound[0]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not projected yet. Open its page in FreeCAD's window, and recompute.</source>
   <extracomment>cad/drawing_views.py; {0} is view.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a whole, plain view of a finished solid.</source>
   <extracomment>cad/drawing_views.py; {0} is view.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} does not show the model as it is now. Recompute its page.</source>
   <extracomment>cad/drawing_views.py; {0} is view.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has no material with a modulus. Assign one, or type the values.</source>
   <extracomment>cad/elasticity.py; {0} is material.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>FreeCAD has no material {0} with a modulus. Choose another, or type the values.</source>
   <extracomment>cad/elasticity.py; {0} is material</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The {0} of {1} cannot be read ({2}). Type the values.</source>
   <extracomment>cad/elasticity.py; {0} is name; {1} is material; {2} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a coordinate system, a part, or a joint with its side, such as (joint, 1)</source>
   <extracomment>cad/frames.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The picked object has been deleted.</source>
   <extracomment>cad/frames.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A frame is {0}, not {1}.</source>
   <extracomment>cad/frames.py; {0} is _EXAMPLES; {1} is pick</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is in another document. Pick it through its link in {1}.</source>
   <extracomment>cad/frames.py; {0} is top.Label; {1} is doc.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} holds no {1}</source>
   <extracomment>cad/frames.py; {0} is top.Label; {1} is subname</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} of {1} has no axes of its own. Attach a coordinate system to it and pick that, or pick the whole part in the tree.</source>
   <extracomment>cad/frames.py; {0} is element; {1} is obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A frame is {0}. Only a joint has a side, which is 1 or 2: check {1}.</source>
   <extracomment>cad/frames.py; {0} is _EXAMPLES; {1} is obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has no placement. Pick a coordinate system, a part or a joint.</source>
   <extracomment>cad/frames.py; {0} is obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is no longer where it was picked. Undo that, or pick the frame again.</source>
   <extracomment>cad/frames.py; {0} is pick['label']</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has lost what it was attached to. Attach it again.</source>
   <extracomment>cad/frames.py; {0} is obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The file that {0} links to is missing. Restore it, or replace the link.</source>
   <extracomment>cad/frames.py; {0} is node.label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The place of {0} cannot be read. Attach a coordinate system, and pick that.</source>
   <extracomment>cad/frames.py; {0} is obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a joint of an assembly.</source>
   <extracomment>cad/frames.py; {0} is joint.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is switched off. Switch it on, or pick the frame again.</source>
   <extracomment>cad/frames.py; {0} is joint.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is in a cycle of dependencies, or follows one. A spreadsheet that drives the model cannot also read a chain's results: use a second one.</source>
   <extracomment>cad/health.py; {0} is obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} fails to recompute. Repair it first.</source>
   <extracomment>cad/health.py; {0} is obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>An expression of {0} fails. Correct it, and recompute.</source>
   <extracomment>cad/health.py; {0} is obj.Name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its axes stand at {0}°</source>
   <extracomment>cad/joint_terms.py; {0} is between</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>position {0}</source>
   <extracomment>cad/joint_terms.py; {0} is letter</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its frame is {0} mm off {1}</source>
   <extracomment>cad/joint_terms.py; {0} is off; {1} is anchor.site</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its parts are {0} mm off</source>
   <extracomment>cad/joint_terms.py; {0} is abs(error) / max(force.Length, SLIGHT)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The joint {0} is not met: {1}. Solve the assembly, or remove a conflicting joint.</source>
   <extracomment>cad/joint_terms.py; {0} is joint.name; {1} is how</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mechanism has over {0} points. Draw the linkage in a sketch of its own.</source>
   <extracomment>cad/linkage/draft.py; {0} is MOST_POINTS</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} acts between points that are joined. Remove it.</source>
   <extracomment>cad/linkage/draft.py; {0} is label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>was {0}</source>
   <extracomment>cad/linkage/draft.py; {0} is letters[key]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The joint {0} cannot be part of a mechanism: {1} Suppress it.</source>
   <extracomment>cad/linkage/joints.py; {0} is obstacle.name; {1} is obstacle.reason</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has no grounded part. Ground the frame of the mechanism.</source>
   <extracomment>cad/linkage/joints.py; {0} is assembly.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The joints form no closed loop with a pivot and the ground. Add the missing joints.</source>
   <extracomment>cad/linkage/joints.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The joint {0} is neither a pivot square to the mechanism's plane nor a slide within it. Suppress it, or solve the assembly.</source>
   <extracomment>cad/linkage/joints.py; {0} is joint.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The joint {0} is off its part. Recompute and solve the assembly.</source>
   <extracomment>cad/linkage/joints.py; {0} is joint.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The assembly's solver left {0} {1}° out of the plane. Its sizes are read from the part itself.</source>
   <extracomment>cad/linkage/joints.py; {0} is body.nodes[0].label; {1} is math.degrees(math.asin(tilt))</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The joints of {0} are askew, so the mechanism is not planar.</source>
   <extracomment>cad/linkage/joints.py; {0} is body.nodes[0].label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In {0}, the line of {1} is taken to pass exactly through the pivot.</source>
   <extracomment>cad/linkage/joints.py; {0} is label; {1} is guide.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} ({1}) is not a constraint of a linkage in this form. Draw bars as lines with lengths, and slides as points on lines.</source>
   <extracomment>cad/linkage/sketches.py; {0} is label; {1} is constraint.Type</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the angle of {0}</source>
   <extracomment>cad/linkage/sketches.py; {0} is self.obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A fixed point is taken as exact: {0}.</source>
   <extracomment>cad/linkage/sketches.py; {0} is key.reason</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} uses one of several points that lie together. Join or part them.</source>
   <extracomment>cad/linkage/sketches.py; {0} is self.obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>external geometry of {0}</source>
   <extracomment>cad/linkage/sketches.py; {0} is self.obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The {0} cannot be followed. Fix the pivots by dimensions instead.</source>
   <extracomment>cad/linkage/sketches.py; {0} is label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not met. Recompute the sketch, or remove a conflicting constraint.</source>
   <extracomment>cad/linkage/sketches.py; {0} is label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>an equality in {0}</source>
   <extracomment>cad/linkage/sketches.py; {0} is self.obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curve {0} of {1} has no radius. Dimension it.</source>
   <extracomment>cad/linkage/sketches.py; {0} is index + 1; {1} is self.obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a circle of {0}</source>
   <extracomment>cad/linkage/sketches.py; {0} is self.obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the length of a guide</source>
   <extracomment>cad/linkage/sketches.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has no dimensions that give this angle. Measure a distance.</source>
   <extracomment>cad/measured.py; {0} is loads[0].site.node.label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>an edge between tangent faces has no dimension</source>
   <extracomment>cad/part/elements.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Transform body</source>
   <extracomment>cad/part/history.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whole shape</source>
   <extracomment>cad/part/history.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no traced feature of {0} makes this {1}</source>
   <extracomment>cad/part/model.py; {0} is owner.Label; {1} is element.ShapeType.lower()</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} copies another part</source>
   <extracomment>cad/part/model.py; {0} is owner.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>several features make one face</source>
   <extracomment>cad/part/model.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the solid has no modelling history</source>
   <extracomment>cad/part/model.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the attachment of {0} cannot be followed</source>
   <extracomment>cad/part/placements.py; {0} is obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is placed by hand</source>
   <extracomment>cad/part/placements.py; {0} is obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the placement of {0} cannot be followed</source>
   <extracomment>cad/part/placements.py; {0} is feature.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ISO 2009</source>
   <extracomment>cad/part/primitives.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ISO 7046</source>
   <extracomment>cad/part/primitives.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ISO 10642</source>
   <extracomment>cad/part/primitives.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0}.{1} start</source>
   <extracomment>cad/part/primitives.py; {0} is feature.Name; {1} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0}.{1} end</source>
   <extracomment>cad/part/primitives.py; {0} is feature.Name; {1} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} takes its size from a thread standard</source>
   <extracomment>cad/part/primitives.py; {0} is hole.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Constraint {0} of {1} cannot be traced. Recompute the sketch, or pick two points, lines or circles.</source>
   <extracomment>cad/part/sketch.py; {0} is index + 1; {1} is self.obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>sketch {0} stands on geometry outside the part's dimensions</source>
   <extracomment>cad/part/sketch.py; {0} is self.obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>sketch {0} uses the end of an endless line</source>
   <extracomment>cad/part/sketch.py; {0} is self.obj.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>sketch {0} is not fully constrained</source>
   <extracomment>cad/part/sketch_solution.py; {0} is sketch.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>sketch {0} is over-constrained</source>
   <extracomment>cad/part/sketch_solution.py; {0} is sketch.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} takes its length from a vector</source>
   <extracomment>cad/part/sweeps.py; {0} is feature.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a curved face of {0} is not traced</source>
   <extracomment>cad/part/sweeps.py; {0} is feature.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A pick is an object and an element's name, such as (body, 'Face3'), not {0}.</source>
   <extracomment>cad/picks.py; {0} is pick</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is a whole object. Pick one of its faces, edges or vertices.</source>
   <extracomment>cad/picks.py; {0} is site.node.label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} {1} is not on the finished part. Pick it on {2}.</source>
   <extracomment>cad/picks.py; {0} is site.owner.Label; {1} is site.element; {2} is tip.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} of {1} is not a dimension. Pick a length or an angle.</source>
   <extracomment>cad/picks.py; {0} is site.element; {1} is site.owner.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has been made into {1}. Pick the gap again there.</source>
   <extracomment>cad/picks.py; {0} is owner.node.label; {1} is later.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} in {1} fails to recompute. Repair it first.</source>
   <extracomment>cad/picks.py; {0} is owner.owner.Label; {1} is owner.node.label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The picked {0} of {1} no longer exists. Pick the gap again.</source>
   <extracomment>cad/picks.py; {0} is pick['element']; {1} is owner.node.label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is no longer in the model. Pick the gap again.</source>
   <extracomment>cad/scene.py; {0} is '.'.join(self.path)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is a scaled or mirrored link. Give it a part of its own.</source>
   <extracomment>cad/scene.py; {0} is self.label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} no longer holds {1}.</source>
   <extracomment>cad/scene.py; {0} is node.label; {1} is names[0]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has no element '{1}'. Pick a face, an edge or a vertex.</source>
   <extracomment>cad/scene.py; {0} is self.node.label; {1} is self.element</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is no longer in the document. Pick the gap again.</source>
   <extracomment>cad/scene.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the parts are fixed only by their placements</source>
   <extracomment>cad/shares.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>as you chose</source>
   <extracomment>cad/shares.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its dimensions do not add up to the span</source>
   <extracomment>cad/shares.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>, or it needs a recompute</source>
   <extracomment>cad/shares.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a joint's frame is detached from its element</source>
   <extracomment>cad/shares.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the place of a joint on {0} has no dimension</source>
   <extracomment>cad/shares.py; {0} is site</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The spreadsheet has an error, or is not recomputed. Correct and recompute it first.</source>
   <extracomment>cad/sheets.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sketch has no solution near the modelled one at {0}.</source>
   <extracomment>cad/sketch_gauge.py; {0} is sizes_text(self.terms, deviations)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The gap vanishes at {0}.</source>
   <extracomment>cad/sketch_gauge.py; {0} is sizes_text(self.terms, deviations)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pick the two faces, edges or points of a gap, or one reference constraint of a sketch.</source>
   <extracomment>cad/trace.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the direction to measure along: a vector, a straight edge or a flat face.</source>
   <extracomment>cad/trace.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A direction cannot be combined with the measure '{0}'. Leave one of them out.</source>
   <extracomment>cad/trace.py; {0} is measure</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has no direction. Pick a straight edge, a flat face or a cylinder.</source>
   <extracomment>cad/trace.py; {0} is site</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A direction is three numbers or a pick, not {0}.</source>
   <extracomment>cad/trace.py; {0} is given</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A direction's component</source>
   <extracomment>cad/trace.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The direction has no length. Give one such as (0, 0, 1).</source>
   <extracomment>cad/trace.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Redundant joints offer several paths. This one runs through {0}.</source>
   <extracomment>cad/trace.py; {0} is listing(found.joints, 4)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not an active joint of this assembly.</source>
   <extracomment>cad/trace.py; {0} is getattr(each, 'Label', each)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} drives the sketch, so no other dimension decides it. Pick a reference constraint, or two points or edges.</source>
   <extracomment>cad/trace.py; {0} is gap.title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No dimensions decide {0}: {1}. Constrain it, then trace again.</source>
   <extracomment>cad/trace.py; {0} is gap.title; {1} is key.reason</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nothing centres the parts, so this is the clearance when they are centred.</source>
   <extracomment>cad/trace.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The links differ from side to side. This chain is for the direction ({0}).</source>
   <extracomment>cad/trace.py; {0} is side</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Touching faces stand in for joints: {0}.</source>
   <extracomment>cad/trace.py; {0} is listing((joint.name for joint in contact</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>(located by touching faces)</source>
   <extracomment>cad/trace.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Held in the present position: {0}.</source>
   <extracomment>cad/trace.py; {0} is listing(names, 4)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>An angle in the chain may tilt the gap. It is taken at the middle of its smaller side.</source>
   <extracomment>cad/trace.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No dimension changes this angle: it is so by construction. Pick other elements.</source>
   <extracomment>cad/trace.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No dimension changes this gap: it is so by construction. Pick other elements.</source>
   <extracomment>cad/trace.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain does not close: its links add up to {0} mm, and the gap is {1} mm. Recompute the model and solve the assembly.</source>
   <extracomment>cad/trace.py; {0} is total; {1} is found.value</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A chain needs a list of one or more links.</source>
   <extracomment>core/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} links are named {1}. Give each link its own name.</source>
   <extracomment>core/chain.py; {0} is count; {1} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain's {0}</source>
   <extracomment>core/chain.py; {0} is key</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The risk must lie between 0 and 1 (0.0027 is 0.27 %), not {0}.</source>
   <extracomment>core/chain.py; {0} is self.risk</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a closing function. Give text as formula=.</source>
   <extracomment>core/chain.py; {0} is function</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A chain takes a formula or a function, not both.</source>
   <extracomment>core/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing link has no value at the nominal sizes. Check that the parts fit together.</source>
   <extracomment>core/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The ratio of {0} has no value at the nominal sizes: the parts only just fit together there. Move the nominals off this dead point. For a distance from zero, use hypot.</source>
   <extracomment>core/chain.py; {0} is steep[0]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The required maximum {0} is below the minimum {1}. Swap them.</source>
   <extracomment>core/chain.py; {0} is maximum; {1} is minimum</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A ratio</source>
   <extracomment>core/composed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A stored sum needs one or more links, each named once.</source>
   <extracomment>core/composed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The offset</source>
   <extracomment>core/composed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A part of the closing function is not given {0}. Export it again.</source>
   <extracomment>core/composed.py; {0} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A composed function names each of its arguments once.</source>
   <extracomment>core/composed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A stored composed function needs one or more inner functions.</source>
   <extracomment>core/composed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A correlation is two link names and a coefficient, as ('A', 'B', 0.8), not {0}.</source>
   <extracomment>core/correlation.py; {0} is each</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A correlation names {0}, which is not a link of the chain.</source>
   <extracomment>core/correlation.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The correlation of {0} and {1} repeats a link or a pair. Give it once.</source>
   <extracomment>core/correlation.py; {0} is first; {1} is second</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The correlation of {0} and {1}</source>
   <extracomment>core/correlation.py; {0} is first; {1} is second</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A correlation of {0} between {1} and {2} is singular: it must lie strictly between −1 and 1. Sizes that always move together are one link.</source>
   <extracomment>core/correlation.py; {0} is value; {1} is first; {2} is second</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A correlation of {0} between {1} and {2} is impossible: it must lie strictly between −1 and 1. Sizes that always move together are one link.</source>
   <extracomment>core/correlation.py; {0} is value; {1} is first; {2} is second</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A correlation of {0} between {1} and {2} {3}</source>
   <extracomment>core/correlation.py; {0} is value; {1} is first; {2} is second; {3} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>singular: one size follows from the others</source>
   <extracomment>core/correlation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>impossible together</source>
   <extracomment>core/correlation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The correlations of {0} are {1}. Weaken them, or correlate the pairs that are left out.</source>
   <extracomment>core/correlation.py; {0} is involved; {1} is fault</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>is impossible: their laws allow only {0} to {1}.</source>
   <extracomment>core/correlation.py; {0} is reached[0]; {1} is reached[-1]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' must be true or false, not {1}.</source>
   <extracomment>core/design.py; {0} is name; {1} is getattr(self, name)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unknown kind of size {0}. Use one of: {1}.</source>
   <extracomment>core/design.py; {0} is self.kind; {1} is ', '.join(KINDS)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The cost exponent must lie between 0.1 and 10, not {0}.</source>
   <extracomment>core/design.py; {0} is self.cost_exponent</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot use the grades {0}. Give two from 1 to 18, the finer first, such as 7-14.</source>
   <extracomment>core/design.py; {0} is grades</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot read the letters {0}. Type them such as h js, a-h or H.</source>
   <extracomment>core/design.py; {0} is letters</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not an ISO 286 letter or a range of them. Type such as h js, a-h or H.</source>
   <extracomment>core/design.py; {0} is each</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give a cost table as rows of tolerance and cost, such as 0.02: 9; 0.1: 4.</source>
   <extracomment>core/design.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A cost table's tolerance</source>
   <extracomment>core/design.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A cost</source>
   <extracomment>core/design.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In a cost table the tolerances must be above zero and differ, and no cost be negative.</source>
   <extracomment>core/design.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} must be a number, not {1}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is value</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} must be a finite number within ±{1}, not {2}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is LARGEST; {2} is value</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} must be zero or more, not {1}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is number</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} must be above zero, not {1}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is number</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} must be a whole number, {1} or more, not {2}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is least; {2} is value</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} must be a whole number from {1} to {2}, not {3}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is least; {2} is most; {3} is value</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unknown {0} {1}. Use one of: {2}.</source>
   <extracomment>core/errors.py; {0} is what; {1} is value; {2} is ', '.join(choices)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>&lt; 0.001 ppm</source>
   <extracomment>core/formatting.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A formula is text such as 'a - b', not {0}.</source>
   <extracomment>core/formula.py; {0} is self.text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The formula has {0} characters. Keep it within {1}.</source>
   <extracomment>core/formula.py; {0} is len(self.text); {1} is LONGEST</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is in degrees and {1} takes radians. Write {2}(radians({3})).</source>
   <extracomment>core/formula.py; {0} is angle; {1} is name; {2} is name; {3} is reference(angle)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The formula uses {0}, which is not a link. Use: {1}.</source>
   <extracomment>core/formula.py; {0} is reference(missing[0]); {1} is listed</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A stored formula needs its 'text'.</source>
   <extracomment>core/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The formula ends where it needs {0}.</source>
   <extracomment>core/formula.py; {0} is wanted</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The formula has '{0}' at character {1}, where it needs {2}. Put a link name with spaces or signs in braces, such as {Left cover}.</source>
   <extracomment>core/formula.py; {0} is token[0]; {1} is token.start() + 1; {2} is wanted</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The formula is nested more than {0} deep. Simplify it.</source>
   <extracomment>core/formula.py; {0} is DEEPEST</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a number, a link or '('</source>
   <extracomment>core/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A number in a formula</source>
   <extracomment>core/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unknown function {0}. Use one of: {1}.</source>
   <extracomment>core/formula.py; {0} is name; {1} is ', '.join(FUNCTIONS)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>two or more arguments</source>
   <extracomment>core/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>one argument</source>
   <extracomment>core/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>two arguments</source>
   <extracomment>core/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} takes {1}, not {2}. Decimals take a point, as in 1.5.</source>
   <extracomment>core/formula.py; {0} is name; {1} is wanted; {2} is count</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing function is of the unknown kind {0}. Update DimChain if a newer one wrote the file.</source>
   <extracomment>core/function.py; {0} is data['kind']</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The stored {0} function is damaged ({1}). Export it again.</source>
   <extracomment>core/function.py; {0} is kind.kind; {1} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing function uses {0}. Add a link of each name.</source>
   <extracomment>core/function.py; {0} is ', '.join(sorted(missing))</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ISO 2768-{0} has no general tolerance for {1} mm. Type the deviations.</source>
   <extracomment>core/iso2768.py; {0} is grade; {1} is size</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The nominal size</source>
   <extracomment>core/iso2768.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' is not an ISO 2768-1 class. Use f, m, c or v.</source>
   <extracomment>core/iso2768.py; {0} is grade</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' is not an ISO 2768-1 table. Use linear, radius_chamfer or angular.</source>
   <extracomment>core/iso2768.py; {0} is kind</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' is not an ISO 286 class. Type a letter and a grade from 01 to 18, such as H7 for a hole or h11 for a shaft.</source>
   <extracomment>core/iso286.py; {0} is fit</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ISO 286 does not define {0} for a size of {1} mm. Choose another class, or type the deviations.</source>
   <extracomment>core/iso286.py; {0} is fit; {1} is size</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ISO 286 covers sizes over 0 and up to 3150 mm, not {0} mm.</source>
   <extracomment>core/iso286.py; {0} is size</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} must lie between {1} and {2}, not {3}.</source>
   <extracomment>core/laws.py; {0} is what; {1} is low; {2} is high; {3} is value</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The number of sigmas</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The shift</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A beta law needs a and b, as in beta(2, 5).</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Two of cp, cpk and shift fix the third. Leave one out.</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The side is 1 (upper limit) or -1 (lower limit), and goes with cp and cpk.</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A process needs cp or cpk, as in process(cp=1.33, cpk=1).</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cpk, which cannot pass Cp,</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give one of k, lambda and lambda2, as in gost(k=1.2, alpha=0.1).</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The relative dispersion k</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The asymmetry alpha</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The {0} law needs {1} to {2} measurements, not {3}.</source>
   <extracomment>core/laws.py; {0} is kind; {1} is FEWEST_VALUES[kind]; {2} is MOST_VALUES; {3} is len(values)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All measurements are {0}, so they show no scatter. Use a finer gauge.</source>
   <extracomment>core/laws.py; {0} is values[0]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>truncated normal</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} in the {1} law is not a number.</source>
   <extracomment>core/laws.py; {0} is text.strip()[:40]; {1} is kind</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A value of the {0} law</source>
   <extracomment>core/laws.py; {0} is kind</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unknown distribution {0}. Use one of: {1}; arguments go in brackets, as in beta(2, 5).</source>
   <extracomment>core/laws.py; {0} is str(text)[:40]; {1} is ', '.join([*LAWS, *FEWEST_VALUES])</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0}, each at most once</source>
   <extracomment>core/laws.py; {0} is ', '.join(names)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no arguments</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The {0} law takes {1}. Remove {2}.</source>
   <extracomment>core/laws.py; {0} is kind; {1} is takes; {2} is item.strip()[:40]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the measurements as a list of numbers.</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A measurement</source>
   <extracomment>core/laws.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0}, {1} values</source>
   <extracomment>core/laws.py; {0} is split_law(text)[0]; {1} is len(values)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A link needs a name, not {0}.</source>
   <extracomment>core/link.py; {0} is self.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Link {0}: {1}</source>
   <extracomment>core/link.py; {0} is self.name; {1} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Link {0}: the nominal {1} is negative. Give the size without its sign, and a negative ratio.</source>
   <extracomment>core/link.py; {0} is self.name; {1} is self.nominal</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Link {0}: the upper deviation {1} is below the lower {2}. Swap them.</source>
   <extracomment>core/link.py; {0} is self.name; {1} is self.upper; {2} is self.lower</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Link {0}: the deviations are not those of {1}. Drop the class.</source>
   <extracomment>core/link.py; {0} is self.name; {1} is self.fit</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no file {0}.</source>
   <extracomment>core/measurements.py; {0} is path</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot read {0}: {1}.</source>
   <extracomment>core/measurements.py; {0} is path; {1} is error.strerror</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a text file of at most 2 MB. Save the measurements as CSV, or paste them.</source>
   <extracomment>core/measurements.py; {0} is path</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The data has {0} columns. Name the one to take, by heading or number, or 'all'.</source>
   <extracomment>core/measurements.py; {0} is width</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no column {0}. Use one of: {1}.</source>
   <extracomment>core/measurements.py; {0} is wanted[:40]; {1} is ', '.join([*heading, f'1 to {width}'])</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>1 to {0}</source>
   <extracomment>core/measurements.py; {0} is width</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line {0}: {1} is not a number. Give sizes without units.</source>
   <extracomment>core/measurements.py; {0} is line; {1} is cell[:40]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot read the measurements: {0}.</source>
   <extracomment>core/measurements.py; {0} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} and {1} more</source>
   <extracomment>core/names.py; {0} is ', '.join(names[:most]); {1} is len(names) - most</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>is not installed</source>
   <extracomment>core/packages.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>cannot be loaded ({0})</source>
   <extracomment>core/packages.py; {0} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} need the Python package {1}, which {2}. Install it (pip install {3}; for FreeCAD, see docs/install.md){4}.</source>
   <extracomment>core/packages.py; {0} is purpose; {1} is package; {2} is state; {3} is package; {4} is instead and f', or {instead}'</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>, or {0}</source>
   <extracomment>core/packages.py; {0} is instead</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These calculations</source>
   <extracomment>core/packages.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A size</source>
   <extracomment>core/polynomial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The stored polynomial uses a link that it does not name. Export it again.</source>
   <extracomment>core/polynomial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A coefficient must be a finite number, not {0}.</source>
   <extracomment>core/polynomial.py; {0} is value</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>13.7 h11, 10 ±0.05, 2 +0.2/+0.1 or 9.9..10.1</source>
   <extracomment>core/sizes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The size '{0}' is negative. Type it without the sign, and make the link decreasing.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot read the size '{0}'. Type it as on a drawing, such as {1}.</source>
   <extracomment>core/sizes.py; {0} is text; {1} is _EXAMPLES</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The limits '{0}' are far from the size {1}. Type the smallest and largest size, or deviations such as +0.2/+0.1.</source>
   <extracomment>core/sizes.py; {0} is text; {1} is format_number(nominal)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot read the tolerance '{0}'. Type it as on a drawing, such as ±0.05, +0.2/+0.1, 0/-0.11 or h11.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' has no tolerance. Add one, such as ±0.05, or type 0 for an exact size.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' is an angle, but the link is a length. Type it in mm or inches.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot read the number '{0}'. Type one value, such as 0.9 or -0.05 in.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A size must be text of at most {0} characters, such as {1}.</source>
   <extracomment>core/sizes.py; {0} is _LONGEST; {1} is _EXAMPLES</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The unit '{0}' in '{1}' does not fit a value in {2}.</source>
   <extracomment>core/sizes.py; {0} is typed; {1} is text; {2} is unit</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In '{0}' the upper limit is below the lower. Type the smaller limit first.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' is ambiguous. Type limits as 9.9..10.1, or both deviations as 0/-0.1.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' is ambiguous. Give each deviation its sign, or type limits as 9.9..10.1.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In '{0}' the upper deviation is below the lower. Type the upper one first, such as +0.1/-0.05.</source>
   <extracomment>core/sizes.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ISO 286 classes such as '{0}' are for lengths. Type the deviations.</source>
   <extracomment>core/sizes.py; {0} is match[0]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In '{0}' the deviations are not those of {1} at {2} mm. Type the class alone, or the deviations alone.</source>
   <extracomment>core/sizes.py; {0} is text; {1} is fit; {2} is format_number(nominal)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the {0} as a size with its tolerance, such as 10 H7 or 9.8 0/-0.1.</source>
   <extracomment>core/sources.py; {0} is what</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A pin of {0} has no clearance in a hole of {1}, so it cannot float.</source>
   <extracomment>core/sources.py; {0} is pin; {1} is hole</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'pushed' must be true or false, not {0}.</source>
   <extracomment>core/sources.py; {0} is pushed</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Float of pin {0} in hole {1}, pushed to one side</source>
   <extracomment>core/sources.py; {0} is pin; {1} is hole</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Float of pin {0} in hole {1}, centred</source>
   <extracomment>core/sources.py; {0} is pin; {1} is hole</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unknown modifier {0}. Use MMC, LMC or none.</source>
   <extracomment>core/sources.py; {0} is modifier</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The feature's size gives a bonus only at MMC or LMC. Choose one, or leave the size out.</source>
   <extracomment>core/sources.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The tolerance</source>
   <extracomment>core/sources.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Position {0}</source>
   <extracomment>core/sources.py; {0} is format_number(zone)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>at {0} of {1}, bonus up to {2}</source>
   <extracomment>core/sources.py; {0} is modifier; {1} is size; {2} is format_number(bonus)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The part outside the material</source>
   <extracomment>core/sources.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The part outside the material, {0}, is more than the whole zone of {1}.</source>
   <extracomment>core/sources.py; {0} is upper; {1} is zone</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Profile {0}, {1} outside the material</source>
   <extracomment>core/sources.py; {0} is format_number(zone); {1} is format_number(upper)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The length</source>
   <extracomment>core/sources.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The arm</source>
   <extracomment>core/sources.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} {1} over {2}, at an arm of {3}</source>
   <extracomment>core/sources.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>source of variation</source>
   <extracomment>core/sources.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A {0} link takes {1}: {2}.</source>
   <extracomment>core/sources.py; {0} is kind; {1} is ', '.join(takes.parameters); {2} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The expansion coefficient</source>
   <extracomment>core/thermal.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is in 10⁻⁶/K, such as 12 for steel, and cannot be {1}.</source>
   <extracomment>core/thermal.py; {0} is what; {1} is number</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The cold temperature</source>
   <extracomment>core/thermal.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The hot temperature</source>
   <extracomment>core/thermal.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The hot temperature {0} °C is below the cold one, {1} °C. Swap them.</source>
   <extracomment>core/thermal.py; {0} is high; {1} is low</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Temperatures must lie between −273.15 and 3000 °C, not {0}..{1}.</source>
   <extracomment>core/thermal.py; {0} is low; {1} is high</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A drift</source>
   <extracomment>core/thermal.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain already has a temperature.</source>
   <extracomment>core/thermal.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a length of the chain, so it has no expansion coefficient.</source>
   <extracomment>core/thermal.py; {0} is wrong[0]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The drift of {0}</source>
   <extracomment>core/thermal.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the expansion coefficient of {0}; 0 for what does not expand.</source>
   <extracomment>core/thermal.py; {0} is ', '.join(missing)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The expansion of {0}</source>
   <extracomment>core/thermal.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>temperature {0}..{1}</source>
   <extracomment>core/thermal.py; {0} is cold; {1} is hot</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain has no temperature. Give it an operating range first.</source>
   <extracomment>core/thermal.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' may be {1}{2}, or {3} and {4} thousandths. Write {5}{6} or {7}0.</source>
   <extracomment>exchange/cells.py; {0} is match[0]; {1} is whole; {2} is part; {3} is whole; {4} is part; {5} is whole; {6} is part; {7} is match[0]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The value</source>
   <extracomment>exchange/cells.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot read '{0}'. Write yes or no.</source>
   <extracomment>exchange/cells.py; {0} is cell</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>upper tolerance</source>
   <extracomment>exchange/columns.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>lower tolerance</source>
   <extracomment>exchange/columns.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>in service</source>
   <extracomment>exchange/columns.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>not in this sheet</source>
   <extracomment>exchange/columns.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>part name</source>
   <extracomment>exchange/columns.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The columns '{0}' and '{1}' both give the {2}. Remove or rename one.</source>
   <extracomment>exchange/columns.py; {0} is columns[0].title; {1} is columns[1].title; {2} is role</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A row is longer than {0} characters, which is the limit.</source>
   <extracomment>exchange/delimited.py; {0} is _LONGEST_LINE</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>row {0}</source>
   <extracomment>exchange/delimited.py; {0} is number</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>row {0}: A quote is not closed, or text follows it. Correct the quotes.</source>
   <extracomment>exchange/delimited.py; {0} is number + 1</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It mixes UTF-8 with another encoding. Save it again as UTF-8.</source>
   <extracomment>exchange/encodings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The file is not UTF-8, and was read as {0}. If names look wrong, save it as UTF-8.</source>
   <extracomment>exchange/encodings.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unknown encoding '{0}'. Use a name such as utf-8 or windows-1251.</source>
   <extracomment>exchange/encodings.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is not valid {0} text. Save it again as UTF-8.</source>
   <extracomment>exchange/encodings.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is not a text file. Save it as CSV or XLSX.</source>
   <extracomment>exchange/encodings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not the name of a file.</source>
   <extracomment>exchange/files.py; {0} is path</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is larger than {0} MB. Save the chains alone, or split them.</source>
   <extracomment>exchange/files.py; {0} is MOST_BYTES &gt;&gt; 20</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There are more than {0} {1}, which is the limit.</source>
   <extracomment>exchange/files.py; {0} is most; {1} is what</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot write {0}: it is read-only, or not a file. Choose another name.</source>
   <extracomment>exchange/files.py; {0} is path</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot write {0}: {1}. Check the folder, and that no other program has the file open.</source>
   <extracomment>exchange/files.py; {0} is path; {1} is error.strerror</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open it in FreeCAD</source>
   <extracomment>exchange/formats.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Save it as XLSX or CSV</source>
   <extracomment>exchange/formats.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is an old XLS workbook, or has a password. Save it as XLSX or CSV, without one.</source>
   <extracomment>exchange/formats.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Files of this kind are not imported. {0}.</source>
   <extracomment>exchange/formats.py; {0} is advice</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The rows must be text, not {0}.</source>
   <extracomment>exchange/formats.py; {0} is type(text).__name__</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is empty.</source>
   <extracomment>exchange/formats.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>links in one chain</source>
   <extracomment>exchange/formats.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>XML cannot hold this; save it as JSON. It could not be read back</source>
   <extracomment>exchange/formats.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot tell the format of {0}. End its name in one of: {1}.</source>
   <extracomment>exchange/formats.py; {0} is file.name; {1} is ', '.join(WRITTEN)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The file would be larger than the {0} MB that are read. Split the chains.</source>
   <extracomment>exchange/formats.py; {0} is MOST_BYTES &gt;&gt; 20</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing function uses {0}, which is not a link. Export it again.</source>
   <extracomment>exchange/json_file.py; {0} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>levels of nesting</source>
   <extracomment>exchange/json_file.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>line {0}: It is not valid JSON ({1}).</source>
   <extracomment>exchange/json_file.py; {0} is error.lineno; {1} is error.msg</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is not a DimChain file: it must have "format": "{0}", "version" and "chains".</source>
   <extracomment>exchange/json_file.py; {0} is FORMAT</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Update DimChain</source>
   <extracomment>exchange/json_file.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Correct it</source>
   <extracomment>exchange/json_file.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The file has version {0}, and this DimChain reads version {1}. {2}.</source>
   <extracomment>exchange/json_file.py; {0} is version; {1} is VERSION; {2} is advice</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It has no chains.</source>
   <extracomment>exchange/json_file.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The field '{0}' is given twice in one object. Remove one.</source>
   <extracomment>exchange/json_file.py; {0} is name[:60]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a usable number.</source>
   <extracomment>exchange/json_file.py; {0} is text[:20]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the exact spelling of names</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ISO classes</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the marks on assumed tolerances</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>all the limits and costs for allocation</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>which links share one dimension</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the method of the verdict</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the warning that the results are an estimate, or outside their theory</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the XML's other attributes</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>closing function</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ratios other than 1 and −1</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>units other than mm</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>constant term</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>marks on what varies in service</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>link that is named and sized like a total</source>
   <extracomment>exchange/losses.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} does not keep {1}. JSON keeps everything.</source>
   <extracomment>exchange/losses.py; {0} is form; {1} is '; '.join(words)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} cannot hold the closing function ({1}) of {2}. Save it as JSON.</source>
   <extracomment>exchange/losses.py; {0} is form; {1} is chain.function.kind; {2} is chain.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} cannot hold the {1} of {2}. Save it as JSON.</source>
   <extracomment>exchange/losses.py; {0} is form; {1} is words; {2} is stack.chain.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>line {0}: It is not valid XML ({1}).</source>
   <extracomment>exchange/markup.py; {0} is error.lineno; {1} is expat.ErrorString(error.code)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>true or false</source>
   <extracomment>exchange/plain_data.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a whole number</source>
   <extracomment>exchange/plain_data.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>an object</source>
   <extracomment>exchange/plain_data.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a list</source>
   <extracomment>exchange/plain_data.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} must have {1} entries, not {2}.</source>
   <extracomment>exchange/plain_data.py; {0} is what; {1} is len(kinds); {2} is count</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0}, entry {1}</source>
   <extracomment>exchange/plain_data.py; {0} is what; {1} is number</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} must be {1}, not {2}.</source>
   <extracomment>exchange/plain_data.py; {0} is what; {1} is _WORDS[kind]; {2} is repr(data)[:60]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The field '{0}' is unknown; the fields are {1}. Correct it, or update DimChain if a newer one wrote the file.</source>
   <extracomment>exchange/plain_data.py; {0} is unknown[0][:60]; {1} is listing(known, 30)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The field '{0}' is missing.</source>
   <extracomment>exchange/plain_data.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The function's 'kind'</source>
   <extracomment>exchange/plain_data.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The function's 'data'</source>
   <extracomment>exchange/plain_data.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has no tolerance. Give both deviations, a ± value or a class; 0 is exact.</source>
   <extracomment>exchange/rows.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unequal deviations of a negative size can be read both ways. Give the size without its sign, and −1 in a column 'ratio'.</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sheet does not hold the whole chain ({0}). Exchange it as JSON.</source>
   <extracomment>exchange/rows.py; {0} is lacking</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing link has no tolerance. Give its deviations, or a minimum or maximum.</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>column '{0}'</source>
   <extracomment>exchange/rows.py; {0} is self._title(role)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the value, or let the spreadsheet calculate it and save the file again</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot read '{0}' in the column '{1}'. Write {2}.</source>
   <extracomment>exchange/rows.py; {0} is text; {1} is self._title(role); {2} is wanted</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a number{0}</source>
   <extracomment>exchange/rows.py; {0} is ', +, − or a word such as decreasing' * </extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>, +, − or a word such as decreasing</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>+, −, increasing, decreasing or closing</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The link has no direction. Write 1 or + if it is increasing, and −1 or − if not.</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The ratio is negative, but the direction is increasing. Correct one of them.</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>mm, µm, cm, m, in or deg</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The row's unit is not that of the column '{0}'. Correct one.</source>
   <extracomment>exchange/rows.py; {0} is self._title(role)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' is in another unit than the size. Give both their units.</source>
   <extracomment>exchange/rows.py; {0} is self._title(role)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a number, with its unit if it is not mm</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a size as on a drawing</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' has an ISO class, so it must be in mm.</source>
   <extracomment>exchange/rows.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' is in two units. Give each number its own.</source>
   <extracomment>exchange/rows.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Write '{0}' in mm or inches, or as separate numbers.</source>
   <extracomment>exchange/rows.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The nominal size is missing.</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a number</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' has another nominal than {1}.</source>
   <extracomment>exchange/rows.py; {0} is self.text(role); {1} is format_number(nominal)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a class with its letter, such as h11</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a value without a sign, or both deviations</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The columns '{0}' and '{1}' give different tolerances. Correct or clear one.</source>
   <extracomment>exchange/rows.py; {0} is self._title(first); {1} is self._title(role)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} deviation</source>
   <extracomment>exchange/rows.py; {0} is missing</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The {0} is missing. Write it{1}.</source>
   <extracomment>exchange/rows.py; {0} is what; {1} is ', also if it is 0' * (first == 'upper')</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>, also if it is 0</source>
   <extracomment>exchange/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} and {1} look like limits, not deviations. Head their columns 'max' and 'min', or 'upper deviation' and 'lower deviation'.</source>
   <extracomment>exchange/rows.py; {0} is format_number(upper); {1} is format_number(lower)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The lower deviation {0} has no sign, and the upper is {1}. Write its sign, or head the column 'minus' if all its values lie below the nominal.</source>
   <extracomment>exchange/rows.py; {0} is format_number(lower); {1} is format_number(upper)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The maximum {0} is below the minimum. Swap them.</source>
   <extracomment>exchange/rows.py; {0} is format_number(high)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The limits are far from the size {0}. If they are deviations, head their columns 'upper' and 'lower'.</source>
   <extracomment>exchange/rows.py; {0} is format_number(nominal)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The tolerance '{0}' may be ± that much, or the whole field. Head the column '±', or write the cell as ±0.05 or 0/-0.1.</source>
   <extracomment>exchange/rows.py; {0} is self.text('tolerance')</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The tolerance '{0}' does not fit the deviations. Correct one.</source>
   <extracomment>exchange/rows.py; {0} is self.text('tolerance')</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a chain.</source>
   <extracomment>exchange/stack.py; {0} is self.chain</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no chain to write.</source>
   <extracomment>exchange/stack.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is broken: {1}</source>
   <extracomment>exchange/stack.py; {0} is entry.name; {1} is entry.problem</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No header was found. One row must name the columns, such as: name, nominal, upper, lower, ratio.</source>
   <extracomment>exchange/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Row {0} was taken for a total, and not read.</source>
   <extracomment>exchange/table.py; {0} is number</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The title speaks of inches, but the size has no unit. Head its column 'nominal (in)'.</source>
   <extracomment>exchange/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There are no links below the header.</source>
   <extracomment>exchange/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These columns were not read: {0}.</source>
   <extracomment>exchange/table.py; {0} is listing(header.unknown.values())</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>row {0}: It has more cells than the header has names. Name every column; in a file separated by commas, put numbers with decimal commas in quotes.</source>
   <extracomment>exchange/table.py; {0} is number</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These rows were taken for totals or remarks, and not read: {0}.</source>
   <extracomment>exchange/table.py; {0} is listing(skipped)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No column gives the links' directions, and these are unknown: {0}. Head the column of directions 'ratio' or 'direction'.</source>
   <extracomment>exchange/table.py; {0} is listing(header.unknown.values())</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The table has no column of directions: negative sizes are decreasing, and all others increasing.</source>
   <extracomment>exchange/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' may be a link or a total. Rename it, or remove the row.</source>
   <extracomment>exchange/table.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' may be a link or a total. Remove the row, or add a column of directions.</source>
   <extracomment>exchange/table.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Row {0} is the closing link already. Tell chains apart in a column 'chain'.</source>
   <extracomment>exchange/table.py; {0} is draft.closing_row</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The {0} belongs in the row of the closing link, whose ratio is 'closing'.</source>
   <extracomment>exchange/table.py; {0} is role</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The link has no name. Give it one, or remove the row.</source>
   <extracomment>exchange/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Row {0} has the name {1} too. Give each link its own name.</source>
   <extracomment>exchange/table.py; {0} is draft.rows[name]; {1} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0}, row {1}</source>
   <extracomment>exchange/table.py; {0} is origin; {1} is number</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing link has no links.</source>
   <extracomment>exchange/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>row {0}: The chain is in {1} and {2} in {3}. Give its ratio, in {4}/{5}.</source>
   <extracomment>exchange/table.py; {0} is draft.rows[link.name]; {1} is chain.unit; {2} is link.name; {3} is link.unit; {4} is chain.unit; {5} is link.unit</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The deviations of {0} exceed the size. If they are in µm, say so in the header: upper (µm).</source>
   <extracomment>exchange/table.py; {0} is listing(wide)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A table tells chains apart by name. Give each chain its own name, or save them as JSON.</source>
   <extracomment>exchange/table_rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} cannot hold this; save it as JSON. It could not be read back</source>
   <extracomment>exchange/table_rows.py; {0} is form</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>XLSX files</source>
   <extracomment>exchange/xlsx_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>use CSV, or copy and paste the rows</source>
   <extracomment>exchange/xlsx_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is not a readable XLSX workbook ({0}). Save it again as XLSX.</source>
   <extracomment>exchange/xlsx_in.py; {0} is str(error)[:80]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>sheet {0}</source>
   <extracomment>exchange/xlsx_in.py; {0} is title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0}, sheet {1}</source>
   <extracomment>exchange/xlsx_in.py; {0} is origin; {1} is title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These sheets are hidden or have no table of links, and were not read: {0}.</source>
   <extracomment>exchange/xlsx_in.py; {0} is listing(skipped)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>parts in the workbook</source>
   <extracomment>exchange/xlsx_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It unpacks to more than {0} MB. Save the chains' sheets alone.</source>
   <extracomment>exchange/xlsx_in.py; {0} is MOST_UNPACKED &gt;&gt; 20</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>unusual compression</source>
   <extracomment>exchange/xlsx_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>cells, with the empty ones</source>
   <extracomment>exchange/xlsx_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>too large</source>
   <extracomment>exchange/xlsx_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Upper deviation</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lower deviation</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Worst-case share</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Variance share</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not in this sheet</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In service</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each sheet is one chain. Change the blue cells, and the black ones follow.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A is a link's nominal, ξ its ratio, T its tolerance and c the middle of its deviations.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>λ is a link's sigma over half its tolerance. Shift is its mean less the middle of its field.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>λ and Shift come from the distribution, and the deviations from the class, as exported: they do not follow.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The column 'DimChain' holds the results as exported, to check the formulas against.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The reject rate's formula takes the closing link as normal. DimChain's own figure uses the links' laws.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sheet of {0} cannot be read back: its table lacks the {1}.</source>
   <extracomment>exchange/xlsx_out.py; {0} is stack.chain.name; {1} is lacking</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a plain sum, so its live formulas are a linear estimate.</source>
   <extracomment>exchange/xlsx_out.py; {0} is stack.chain.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>, by the linear estimate</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Closing nominal</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Middle of the field</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Worst case</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Closing tolerance</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reject rate, if normal</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Caution: {0}.</source>
   <extracomment>exchange/xlsx_out.py; {0} is stack.doubt</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In DimChain a statistical verdict must also hold at both ends of the temperature range.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing link is not a plain sum: the formulas are its linear estimate at the exported ratios.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The variance shares leave out the correlations, which Sigma includes.</source>
   <extracomment>exchange/xlsx_out.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chain: {0}</source>
   <extracomment>exchange/xlsx_out.py; {0} is chain.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot read {0}="{1}". Write a number, in mm.</source>
   <extracomment>exchange/xml_file.py; {0} is name; {1} is self.text(name)[:60]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'dimension' must be 0 (closing), 1 (increasing), or -1 or 2 (decreasing).</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The attribute 'value' is missing.</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It has both a 'hole' and an 'arbor' class. Clear one.</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'es' and 'ei' are not those of {0}, which are {1} and {2}. Correct them, or clear the class.</source>
   <extracomment>exchange/xml_file.py; {0} is fit; {1} is own[0]; {2} is own[1]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The link needs 'es' and 'ei', or a class in 'hole' or 'arbor'.</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'gauss' must be 0 (normal), 1 (triangular), 2 (uniform), or the name of a law.</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>attributes in one element</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>line {0}: An attribute is given twice, in other letter case. Remove one.</source>
   <extracomment>exchange/xml_file.py; {0} is line</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>line {0}: The attribute 'number' is missing. Say which chain the link is in.</source>
   <extracomment>exchange/xml_file.py; {0} is lost.line</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chain {0}</source>
   <extracomment>exchange/xml_file.py; {0} is number</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>line {0}</source>
   <extracomment>exchange/xml_file.py; {0} is element.line</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chain {0} has two links named {1}. Give each its own name.</source>
   <extracomment>exchange/xml_file.py; {0} is number; {1} is link.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0}, line {1}</source>
   <extracomment>exchange/xml_file.py; {0} is origin; {1} is element.line</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chain {0} has a second closing link. Give each chain its own 'number'.</source>
   <extracomment>exchange/xml_file.py; {0} is number</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Its links differ in 'risk'. Give the closing link the one that counts.</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing link's risk, t = {0}, is used; its links give others.</source>
   <extracomment>exchange/xml_file.py; {0} is closing_risk</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'gauss' was read as 0 normal, 1 triangular and 2 uniform.</source>
   <extracomment>exchange/xml_file.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing link's value is {0}, but its links add up to {1}.</source>
   <extracomment>exchange/xml_file.py; {0} is required; {1} is chain.nominal</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' cannot be the name of an XML attribute.</source>
   <extracomment>exchange/xml_file.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The diaphragm's ratio</source>
   <extracomment>models/diaphragm/output.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The modulus, which the travel needs,</source>
   <extracomment>models/diaphragm/output.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The tolerances allow sizes that make no diaphragm.</source>
   <extracomment>models/diaphragm/output.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The modulus</source>
   <extracomment>models/diaphragm/output.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The stack</source>
   <extracomment>models/diaphragm/output.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Only the travel can be added to a stack of lengths, not the {0}.</source>
   <extracomment>models/diaphragm/output.py; {0} is quantity</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The links</source>
   <extracomment>models/diaphragm/output.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The link {0} is both {1} and {2}. Give it one size, or two names.</source>
   <extracomment>models/diaphragm/output.py; {0} is link.name; {1} is first; {2} is link</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The link {0} has two distributions. Give it one, or use two names.</source>
   <extracomment>models/diaphragm/output.py; {0} is link.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The pressure</source>
   <extracomment>models/diaphragm/pressure.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} must be one value here, not the range '{1}'.</source>
   <extracomment>models/diaphragm/pressure.py; {0} is what; {1} is pressure</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} '{1}' cannot be read. Type it such as 0.5 MPa, 5 bar or 5..80 kgf/cm².</source>
   <extracomment>models/diaphragm/pressure.py; {0} is what; {1} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The range '{0}' ends below its start. Type the lower pressure first.</source>
   <extracomment>models/diaphragm/pressure.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} {1} could be thousands or a decimal. Leave out the comma, or use a point.</source>
   <extracomment>models/diaphragm/pressure.py; {0} is what; {1} is number</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unknown unit {0}. Use one of: {1}.</source>
   <extracomment>models/diaphragm/pressure.py; {0} is unit; {1} is ', '.join(UNITS)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Without the modulus, the deflection is not checked against the theory's limit of h/2.</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With a free centre the stress is {0} MPa, over the allowable {1} MPa. Hold the centre, or stop its travel.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is self.free_stress; {1} is self.allowable_stress</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The thickness is {0} of the ring's width. Thin-plate theory holds up to 1/3.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is slenderness</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With a held centre the ring bulges</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A free centre travels</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} {1} mm, over half the thickness. The linear theory does not hold there.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is what; {1} is abs(deflection)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The shear modulus</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give either Poisson's ratio, or the modulus and the shear modulus.</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Poisson's ratio</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Check the modulus and the shear modulus.</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Poisson's ratio must be above −1 and at most 0.5, not {0}.{1}</source>
   <extracomment>models/diaphragm/sizing.py; {0} is ratio; {1} is source</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The radius</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The centre's radius</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The thickness</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is too small to work with: {1} mm.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is what; {1} is size</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The centre's radius {0} must be smaller than the radius {1}.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is centre_radius; {1} is radius</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The yield stress</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The radius ratio</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The radius ratio must lie between 0 and 1, not {0}.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is x</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give exactly one of the radius, the thickness and the force.</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The force</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The safety factor</source>
   <extracomment>models/diaphragm/sizing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The safety factor must be 1 or more, not {0}.</source>
   <extracomment>models/diaphragm/sizing.py; {0} is factor</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The plies</source>
   <extracomment>models/laminates.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The binder's formulas</source>
   <extracomment>models/laminates.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} plies have {1} binder layers, not {2}.</source>
   <extracomment>models/laminates.py; {0} is len(plies); {1} is len(plies) - 1; {2} is len(texts)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The process</source>
   <extracomment>models/laminates.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The binder '{0}' is {1} thick at the nominals. Check the formula.</source>
   <extracomment>models/laminates.py; {0} is text; {1} is thickness</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Laminate (illustrative binder)</source>
   <extracomment>models/laminates.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>such as 8 × 0.25 ±0.02; 4 × 0.125 ±0.01</source>
   <extracomment>models/laminates.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the plies as text, {0}.</source>
   <extracomment>models/laminates.py; {0} is example</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' is not a thickness above zero with its tolerance, {1}.</source>
   <extracomment>models/laminates.py; {0} is group.strip(); {1} is example</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A laminate has from 1 to {0} plies. Check '{1}'.</source>
   <extracomment>models/laminates.py; {0} is MOST_PLIES; {1} is group.strip()</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give one ply as a link, not {0}.</source>
   <extracomment>models/laminates.py; {0} is ply</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The number of plies</source>
   <extracomment>models/laminates.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>dead point of {0} with the driver at {1}</source>
   <extracomment>models/planar/cycle.py; {0} is ', '.join(self.points); {1} is round(self.position, 3) + 0.0</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>and the</source>
   <extracomment>models/planar/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The driver cannot reach {0}: it stops at the {1}. Keep it between {2} and {3}.</source>
   <extracomment>models/planar/cycle.py; {0} is positions[beyond][0]; {1} is reason; {2} is low; {3} is high</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The driver cannot reach {0}. Keep it between {1} and {2}.</source>
   <extracomment>models/planar/cycle.py; {0} is positions[beyond][0]; {1} is low; {2} is high</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mechanism's motion is too abrupt to follow. Check for very short bars.</source>
   <extracomment>models/planar/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The start pose is a dead point of {0}, so it names no assembly branch. Start from another pose, and look for coincident points or repeated constraints.</source>
   <extracomment>models/planar/loops.py; {0} is ', '.join(group.points)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mechanism is over-constrained at {0}. Remove that constraint, or one near it.</source>
   <extracomment>models/planar/loops.py; {0} is ', '.join(spare)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mechanism can move while its driver stands still, at {0}. Add {1} more of bars, sliders or fixed coordinates.</source>
   <extracomment>models/planar/loops.py; {0} is ', '.join(loose); {1} is np.sum(row_of &lt; 0)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A point</source>
   <extracomment>models/planar/measures.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The measure '{0}' takes {1} points, not {2}.</source>
   <extracomment>models/planar/measures.py; {0} is kind; {1} is counts; {2} is len(points)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The measure {0} repeats a point. Name different points.</source>
   <extracomment>models/planar/measures.py; {0} is self</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a measure. Write one such as angle(A, B), x(C) or distance(A, C).</source>
   <extracomment>models/planar/measures.py; {0} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A stored measure</source>
   <extracomment>models/planar/measures.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A constraint</source>
   <extracomment>models/planar/measures.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} needs a measure, such as Measure('angle', 'A', 'B'), not {1}.</source>
   <extracomment>models/planar/measures.py; {0} is what; {1} is measure</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The start pose must give (x, y) by name for 1 to {0} points.</source>
   <extracomment>models/planar/mechanism.py; {0} is MOST_POINTS</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The point {0}</source>
   <extracomment>models/planar/mechanism.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The constraints</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The driver</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The bar {0} must be longer than zero, not {1}.</source>
   <extracomment>models/planar/mechanism.py; {0} is '–'.join(measure.points); {1} is size</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mechanism cannot be assembled near its start pose, with the driver at {0}. Check the sizes, or start from another pose.</source>
   <extracomment>models/planar/mechanism.py; {0} is self.start_position</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the fixed points as (x, y) by name.</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>fixed point</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>carried point</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The {0}s</source>
   <extracomment>models/planar/mechanism.py; {0} is what</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A {0} needs {1} point(s) and {2} size(s), not {3}.</source>
   <extracomment>models/planar/mechanism.py; {0} is what; {1} is count; {2} is len(kinds); {3} is row</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The number of steps</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The speed</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The acceleration</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} names the point {1}, which the start pose lacks. Add it there.</source>
   <extracomment>models/planar/mechanism.py; {0} is found; {1} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mechanism has a dead point at {0}. Keep the driver off it.</source>
   <extracomment>models/planar/mechanism.py; {0} is positions[lost][0]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The output</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The stored constraints</source>
   <extracomment>models/planar/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give 1 to {0} positions of the driver, not {1}.</source>
   <extracomment>models/planar/mechanism.py; {0} is MOST_STEPS; {1} is len(found)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The output needs a Mechanism, not {0}.</source>
   <extracomment>models/planar/output.py; {0} is mechanism</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain needs a Mechanism, not {0}.</source>
   <extracomment>models/planar/output.py; {0} is mechanism</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Only a mechanism's chain can be swept. Make one with mechanism_chain().</source>
   <extracomment>models/planar/output.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The {0}'s length</source>
   <extracomment>models/planar/presets.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With the crank at {0}°, the coupler and rocker must span {1}, but they have dead points at {2} and {3}. Change the angle or the lengths.</source>
   <extracomment>models/planar/presets.py; {0} is first; {1} is span; {2} is abs(bc - cd); {3} is bc + cd</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With the crank at {0}°, the guide is {1} away: at or beyond the dead point of a rod of {2}. Change the angle or the lengths.</source>
   <extracomment>models/planar/presets.py; {0} is first; {1} is rise; {2} is bc</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mechanism has {0} freedoms, at {1}, and one driver. Dimension every bar and fix the pivots. If it is drawn at a dead point, move it off that.</source>
   <extracomment>models/planar/skeleton.py; {0} is len(free); {1} is ', '.join(self._moved(free))</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} cannot move the mechanism as it is drawn. Pick another driver, or move it off a dead point.</source>
   <extracomment>models/planar/skeleton.py; {0} is driver</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The driver takes the place of {0}.</source>
   <extracomment>models/planar/skeleton.py; {0} is hold.label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Redundant, and left out: {0}. Real parts need play there.</source>
   <extracomment>models/planar/skeleton.py; {0} is names</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mechanism has no point {0}. Its points are {1}.</source>
   <extracomment>models/planar/skeleton.py; {0} is name; {1} is ', '.join(self.shown)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nothing here can drive a mechanism. Fix a pivot and leave one freedom, or name the driver.</source>
   <extracomment>models/planar/skeleton.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mechanism is fully constrained, so {0} cannot move it. Make the dimension that sets its position a reference, or pick that dimension as the driver.</source>
   <extracomment>models/planar/skeleton.py; {0} is driver</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} locks the mechanism. Remove it, or correct its size.</source>
   <extracomment>models/planar/skeleton.py; {0} is hold.label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} needs points that lie apart. Join them, or move one.</source>
   <extracomment>models/planar/skeleton.py; {0} is measure</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A spatial chain needs a Part that holds its frames, not {0}.</source>
   <extracomment>models/spatial/deviation.py; {0} is assembly</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The radius has no tangent at zero, so it cannot be a chain. Use radius() instead.</source>
   <extracomment>models/spatial/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>spatial chain</source>
   <extracomment>models/spatial/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the nested chains by name, such as {'skin': chain}.</source>
   <extracomment>models/spatial/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No link lies between '{0}' and '{1}'. Pick other frames, or add a link.</source>
   <extracomment>models/spatial/deviation.py; {0} is start; {1} is end</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The number of samples</source>
   <extracomment>models/spatial/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The seed</source>
   <extracomment>models/spatial/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A level</source>
   <extracomment>models/spatial/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A frame</source>
   <extracomment>models/spatial/frames.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The origin of {0}</source>
   <extracomment>models/spatial/frames.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The rotation of {0}</source>
   <extracomment>models/spatial/frames.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The rotation of {0} is a zero quaternion. No rotation is (0, 0, 0, 1).</source>
   <extracomment>models/spatial/frames.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A part</source>
   <extracomment>models/spatial/frames.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The members of {0}</source>
   <extracomment>models/spatial/frames.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A stage</source>
   <extracomment>models/spatial/frames.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Parts are nested more than {0} deep in {1}. Merge some levels.</source>
   <extracomment>models/spatial/frames.py; {0} is DEEPEST; {1} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has two members named {1}. Give each its own name.</source>
   <extracomment>models/spatial/frames.py; {0} is name; {1} is member.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is placed in stage {1}, on {2}, which comes only in stage {3}. Change the order of the stages.</source>
   <extracomment>models/spatial/frames.py; {0} is member.name; {1} is member.stage; {2} is member.on; {3} is since</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has no frame {1}. List a frame before what lies on it. It has: {2}.</source>
   <extracomment>models/spatial/frames.py; {0} is self.name; {1} is path; {2} is known or 'none'</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The stored parts are nested more than {0} deep.</source>
   <extracomment>models/spatial/frames.py; {0} is DEEPEST</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The stored members</source>
   <extracomment>models/spatial/frames.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A frame is named by a path such as 'spar/top', not {0}.</source>
   <extracomment>models/spatial/frames.py; {0} is path</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The limit</source>
   <extracomment>models/spatial/radius.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The radius needs {0} trials or more, not {1}.</source>
   <extracomment>models/spatial/radius.py; {0} is _LEAST_TRIALS; {1} is len(samples)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The model uses the link {0}, which is missing. Add it, or correct the name.</source>
   <extracomment>models/terms.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No size of the {0} uses the link {1}. Give it in place of a number, or drop it.</source>
   <extracomment>models/terms.py; {0} is what; {1} is idle[0]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} needs a name, not {1}.</source>
   <extracomment>models/terms.py; {0} is what; {1} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} must be a list, not {1}.</source>
   <extracomment>models/terms.py; {0} is what; {1} is values</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} must be a list of {1}, not {2}.</source>
   <extracomment>models/terms.py; {0} is what; {1} is names; {2} is values</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} needs {1} numbers, not {2}.</source>
   <extracomment>models/terms.py; {0} is what; {1} is count; {2} is len(found)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give each {0} by its link's name, not as {1}.</source>
   <extracomment>models/terms.py; {0} is what; {1} is values</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A link</source>
   <extracomment>models/terms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The {0} of {1}</source>
   <extracomment>models/terms.py; {0} is what; {1} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The stored {0} is damaged: it must have exactly the fields {1}.</source>
   <extracomment>models/terms.py; {0} is what; {1} is ', '.join(keys)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The Design property of {0} cannot be read ({1}). Clear it.</source>
   <extracomment>objects/aspects/design.py; {0} is name; {1} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} was stored by a newer DimChain. Update DimChain to use it.</source>
   <extracomment>objects/aspects/nonlinear.py; {0} is obj.Model.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} of {1} measurements of {2} lie outside its tolerance. The worst case does not cover them.</source>
   <extracomment>objects/aspects/variation.py; {0} is outside; {1} is len(values); {2} is link.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} was stored by a newer DimChain and is left as it is. Update DimChain to use it.</source>
   <extracomment>objects/base.py; {0} is obj.Name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>That {0} has been deleted.</source>
   <extracomment>objects/base.py; {0} is what</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a {1}.</source>
   <extracomment>objects/base.py; {0} is getattr(obj, 'Label', obj); {1} is what</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solving failed: {0}. Please report this.</source>
   <extracomment>objects/chain.py; {0} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain was deleted, or was stored by a newer DimChain.</source>
   <extracomment>objects/chain_view.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>That document has been closed, or that object deleted.</source>
   <extracomment>objects/checks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a document. Open one, or make a new one.</source>
   <extracomment>objects/checks.py; {0} is getattr(doc, 'Label', doc)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} of {1} is set by an expression. Change or clear that in the property editor.</source>
   <extracomment>objects/checks.py; {0} is path; {1} is obj.Name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Save both documents first: a link to another document needs their file names.</source>
   <extracomment>objects/checks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>not found</source>
   <extracomment>objects/comparison.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>it measures {0}, which is not the link's size</source>
   <extracomment>objects/comparison.py; {0} is format_number(tied.getRawValue(), 6)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The drawn size is {0} × the link's.</source>
   <extracomment>objects/comparison.py; {0} is format_number(factor)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sheet prints the deviations rounded, or in µm without saying so.</source>
   <extracomment>objects/comparison.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Use Measure non-linearity.</source>
   <extracomment>objects/curvature.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is a linear estimate, with the ratios at the modelled sizes. {0}</source>
   <extracomment>objects/curvature.py; {0} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The function is fitted to the model, and within {0} {1} of it where checked.</source>
   <extracomment>objects/curvature.py; {0} is curvature.error; {1} is solved.unit</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} was reversed by hand, so the chain is not the model's.</source>
   <extracomment>objects/curvature.py; {0} is link.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The model or a tolerance has changed since it was measured.</source>
   <extracomment>objects/curvature.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has nothing to measure: only a traced gap that is not a plain stack has. If it has nested chains, measure those.</source>
   <extracomment>objects/curvature.py; {0} is chain.Title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is broken. {1}</source>
   <extracomment>objects/designing.py; {0} is obj.Title; {1} is self.problems[obj]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is broken, so it was not checked.</source>
   <extracomment>objects/designing.py; {0} is obj.Title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>centre's radius</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>not chosen</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The {0} follows {1}. {2}</source>
   <extracomment>objects/diaphragm.py; {0} is SIZES[size]; {1} is old.name; {2} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Poisson's ratio must be a number, not {0}.</source>
   <extracomment>objects/diaphragm.py; {0} is values['Poisson']</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the pressure</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the modulus</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Poisson's ratio or the shear modulus</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the yield stress</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give {0}.</source>
   <extracomment>objects/diaphragm.py; {0} is ', '.join(missing)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the {0}</source>
   <extracomment>objects/diaphragm.py; {0} is SIZES[size]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Say whether the centre of {0} is held or free: the stress differs.</source>
   <extracomment>objects/diaphragm.py; {0} is title(obj)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} body</source>
   <extracomment>objects/diaphragm_body.py; {0} is title(obj)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is set by an expression or in another document. Make it {1} mm there, or unbind the {2}.</source>
   <extracomment>objects/diaphragm_body.py; {0} is term.name; {1} is value / share(size, term); {2} is SIZES[size]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} fails to recompute</source>
   <extracomment>objects/diaphragm_body.py; {0} is each.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The model cannot take the {0} ({1}). Change it by hand, or unbind the sizes.</source>
   <extracomment>objects/diaphragm_body.py; {0} is wanted; {1} is failure</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The diaphragm was deleted. Undo that, or delete the chain.</source>
   <extracomment>objects/diaphragm_model.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The link for the {0} is missing. Undo that, or make the chain again.</source>
   <extracomment>objects/diaphragm_model.py; {0} is words</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The diaphragm does not use {0}.</source>
   <extracomment>objects/diaphragm_model.py; {0} is ', '.join(unused)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The limits leave out shear, which adds up to about {0} mm to the travel.</source>
   <extracomment>objects/diaphragm_model.py; {0} is significant(more, 2)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>, and any value in that range is taken as equally likely</source>
   <extracomment>objects/diaphragm_model.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The centre is {0}. The pressure is {1}{2}.</source>
   <extracomment>objects/diaphragm_model.py; {0} is source.Centre; {1} is source.Pressure; {2} is spread</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The required maximum is the allowable stress, {0} MPa.</source>
   <extracomment>objects/diaphragm_model.py; {0} is significant(allowable)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At the limits of the tolerances: {0}{1}</source>
   <extracomment>objects/diaphragm_model.py; {0} is each[0].lower(); {1} is each[1:]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At the limits of the tolerances the stress is {0} MPa, over the allowable {1} MPa.</source>
   <extracomment>objects/diaphragm_model.py; {0} is significant(stress); {1} is significant(plate.allowable_stress)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The centre of {0} is held, so it does not travel. Choose a free centre.</source>
   <extracomment>objects/diaphragm_model.py; {0} is title(source)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The centre of {0} is free, so it passes no force. Choose a held centre.</source>
   <extracomment>objects/diaphragm_model.py; {0} is title(source)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The expansion of {0} must be a number in 10⁻⁶/K, not {1}.</source>
   <extracomment>objects/expansion.py; {0} is name; {1} is text</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The formula is empty. Type one, such as a - b.</source>
   <extracomment>objects/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The formula does not use {0}.</source>
   <extracomment>objects/formula.py; {0} is ', '.join(unused)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The formula uses {0}, which is not a link of the chain. Add that link, or type the formula again with: {1}.</source>
   <extracomment>objects/formula.py; {0} is reference(name); {1} is ', '.join(map(reference, names))</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tracing failed: {0}. Please report this.</source>
   <extracomment>objects/gap.py; {0} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The imported function</source>
   <extracomment>objects/imported.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The imported function needs the link {0}. Undo its removal, or import again.</source>
   <extracomment>objects/imported.py; {0} is missing[0]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The imported function does not use {0}.</source>
   <extracomment>objects/imported.py; {0} is ', '.join(unused)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} needs deviations of its own: ISO tolerances are for machined sizes.</source>
   <extracomment>objects/laminate.py; {0} is link.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a ply. Remove it. To add to the thickness or take from it, make the laminate a link of another chain.</source>
   <extracomment>objects/laminate.py; {0} is link.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a thickness, so it cannot be a ply. Remove that link.</source>
   <extracomment>objects/laminate.py; {0} is link.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The binder formula is illustrative and describes no real resin. Fit your own to measurements.</source>
   <extracomment>objects/laminate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>(illustrative binder)</source>
   <extracomment>objects/laminate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The binder formula does not use {0}.</source>
   <extracomment>objects/laminate.py; {0} is ', '.join(unused)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit the laminate to give it</source>
   <extracomment>objects/laminate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Use {0}</source>
   <extracomment>objects/laminate.py; {0} is ', '.join(PROCESS_UNITS)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The binder formula uses {0}, which the laminate does not have. {1}.</source>
   <extracomment>objects/laminate.py; {0} is name; {1} is hint</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Type the {0} in {1}, with its tolerance, such as {2}.</source>
   <extracomment>objects/laminate.py; {0} is role; {1} is unit; {2} is DEFAULT_PROCESS[role]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain has no frame {0}. It has: {1}.</source>
   <extracomment>objects/layout.py; {0} is path; {1} is ', '.join(self.frames) or 'none'</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' has an empty name in it, or is over {1} levels deep.</source>
   <extracomment>objects/layout.py; {0} is path; {1} is DEEPEST</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} names both a frame and a part. Rename one.</source>
   <extracomment>objects/layout.py; {0} is path</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} can be located only by one of its own frames, not by {1}.</source>
   <extracomment>objects/layout.py; {0} is part; {1} is own.by</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is within {1}, so it cannot stand on {2}, which is not. Locate {3} there instead, or take {4} out of it.</source>
   <extracomment>objects/layout.py; {0} is path; {1} is part; {2} is on; {3} is part; {4} is name_of(path)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is a closed loop. Free one of them.</source>
   <extracomment>objects/layout.py; {0} is ' on '.join(error.args[1][::-1])</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>(seat of {0})</source>
   <extracomment>objects/layout.py; {0} is name_of(part)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Its joint no longer has a pin and a hole that move the gap. Remove the link.</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is no longer in the chain.</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The gap is not traced.</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A {0} needs exactly the sizes {1}.</source>
   <extracomment>objects/linkage_sketch.py; {0} is kind; {1} is ', '.join(wanted)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The angle</source>
   <extracomment>objects/linkage_sketch.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mechanism's sketch or assembly was deleted. Undo that, or set its Source.</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reading the mechanism failed: {0}. Please report this.</source>
   <extracomment>objects/mechanism.py; {0} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is in the chain twice. Remove one of the two.</source>
   <extracomment>objects/mechanism.py; {0} is size.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a size of the mechanism. Remove it. To add to the output, make this chain a link of another.</source>
   <extracomment>objects/mechanism.py; {0} is size.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} (new {1})</source>
   <extracomment>objects/mechanism.py; {0} is term.name; {1} is place</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is {0} with {1} at {2} only.</source>
   <extracomment>objects/mechanism.py; {0} is output; {1} is mechanism.driver; {2} is at</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Taken as exact: {0}.</source>
   <extracomment>objects/mechanism.py; {0} is ', '.join(exact)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Taken not to expand: {0}.</source>
   <extracomment>objects/mechanism.py; {0} is ', '.join(exact)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is a link of itself. Remove that link.</source>
   <extracomment>objects/members.py; {0} is chain.Title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain's closing link was deleted. Pick the gap again.</source>
   <extracomment>objects/members.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has a tolerance but is no longer in the chain. Undo the edit, or remove that link to accept the chain as it is traced now.</source>
   <extracomment>objects/members.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has a lock or other settings of its own but is no longer in the chain. Undo the edit, or remove that link to accept the chain as it is traced now.</source>
   <extracomment>objects/members.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain has no links. Add one, or pick a gap.</source>
   <extracomment>objects/members.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain of the link {0} was deleted. Undo that, or remove the link.</source>
   <extracomment>objects/members.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain is in {0} and {1} in {2}. Give its ratio, in {3}/{4}, or use a formula.</source>
   <extracomment>objects/members.py; {0} is outer; {1} is name; {2} is inner; {3} is outer; {4} is inner</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edited by hand:</source>
   <extracomment>objects/members.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With its nested chains</source>
   <extracomment>objects/members.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} the links add up to {1}, and the gap is modelled as {2}.</source>
   <extracomment>objects/members.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Added again, and taken as the size of another part that varies independently: {0}. For the same part, use one link with the sum of the ratios.</source>
   <extracomment>objects/members.py; {0} is listing(repeated)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has another tolerance, {1}, in the file {2}.</source>
   <extracomment>objects/members.py; {0} is link.name; {1} is obj.Tolerance; {2} is obj.Document.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} of {1} tolerances are assumed from ISO 2768-{2}.</source>
   <extracomment>objects/members.py; {0} is len(assumed); {1} is len(pairs); {2} is grade</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ISO 2768-{0} does not cover the size of {1}: its nearest range is used.</source>
   <extracomment>objects/members.py; {0} is grade; {1} is ', '.join(outside)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} already takes its closing link from {1}. Delete that first.</source>
   <extracomment>objects/model.py; {0} is chain.Title; {1} is chain.Model.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} shares {1} with the rest of the chain: each is counted as one size.</source>
   <extracomment>objects/nested.py; {0} is title; {1} is ', '.join(shared)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has other instances of {1}: they vary independently.</source>
   <extracomment>objects/nested.py; {0} is title; {1} is ', '.join(apart)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>User parameter:BaseApp/Preferences/Mod/DimChain</source>
   <extracomment>objects/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} was saved without DimChain. Its chains work again.</source>
   <extracomment>objects/recovery.py; {0} is doc.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has objects that were stored by a newer DimChain and are left as they are. Update DimChain to use them.</source>
   <extracomment>objects/recovery.py; {0} is doc.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the tolerance of the {0}, which is modelled as {1}.</source>
   <extracomment>objects/sources.py; {0} is name; {1} is diameter</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Frame {0}: {1}</source>
   <extracomment>objects/spatial.py; {0} is path; {1} is error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>· {0} of {1} from {2}</source>
   <extracomment>objects/spatial.py; {0} is obj.Component; {1} is layout.end; {2} is layout.start or 'the origin'</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the origin</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add frames, and choose the one whose deviation closes the chain.</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No toleranced term lies between {0} and {1}. Give a frame a term, or locate the parts.</source>
   <extracomment>objects/spatial.py; {0} is layout.start or 'the origin'; {1} is layout.end</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No frame has {0} as a term, so there is no effect.</source>
   <extracomment>objects/spatial.py; {0} is ', '.join(idle)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Only the terms' own sizes expand with the temperature, not the distances between frames.</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nothing locates {0} on each other: they are taken to stand exactly as modelled.</source>
   <extracomment>objects/spatial.py; {0} is ' and '.join(names)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The nested chain {0} has a temperature as a link, which cannot expand the other links. Remove that link, and give {1} the range.</source>
   <extracomment>objects/temperature.py; {0} is name; {1} is chain.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The nested chain {0} has an operating range, and all links are at one temperature. Give {1} a range too.</source>
   <extracomment>objects/temperature.py; {0} is ranged[0].Title; {1} is chain.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The limits include the temperature, from {0} to {1} °C.</source>
   <extracomment>objects/temperature.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is taken over that range, and not over its own.</source>
   <extracomment>objects/temperature.py; {0} is inner.Title</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The thermal expansion of {0} is not known. Type it, or assign a material that has it.</source>
   <extracomment>objects/temperature.py; {0} is ', '.join(missing)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' has another nominal than the model's {1} {2}. Change the dimension in the model, or type the tolerance alone.</source>
   <extracomment>objects/tolerances.py; {0} is text; {1} is format_number(nominal); {2} is unit</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The measurements average {0} {1}, far from the size {2}. Give whole sizes of this dimension as it is now, or choose another distribution.</source>
   <extracomment>objects/tolerances.py; {0} is format_number(link.mean, 6); {1} is link.unit; {2} is link</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} mm</source>
   <extracomment>objects/units.py; {0} is exact</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} measures {1}, so it stays outside it.</source>
   <extracomment>objects/watcher.py; {0} is chain.Title; {1} is container.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A linked part has changed. Recompute {0}.</source>
   <extracomment>objects/watcher.py; {0} is doc.Label</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no requirement</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>linear estimate</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>linear result unreliable</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>may not assemble</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>outside the theory</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>at one position</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The number of trials</source>
   <extracomment>solvers/adequacy.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No simulated assembly falls in the linear field. Check the links' laws against their fields.</source>
   <extracomment>solvers/adequacy.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} % of assemblies fall outside the linear field.</source>
   <extracomment>solvers/adequacy.py; {0} is 100 * (1 - kept / counted)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The linear model is {0} off at a corner, in a field of {1}.</source>
   <extracomment>solvers/adequacy.py; {0} is error; {1} is linear.maximum - linear.minimum</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A corner of the tolerance box cannot be assembled.</source>
   <extracomment>solvers/adequacy.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Too many assemblies cannot be put together to bound the closing deviation.</source>
   <extracomment>solvers/adequacy.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing deviation has the radius {0}, not {1}.</source>
   <extracomment>solvers/adequacy.py; {0} is true_radius; {1} is linear_radius</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing deviation's radius {0} is over the bound {1}.</source>
   <extracomment>solvers/adequacy.py; {0} is true_radius; {1} is radius</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Epsilon must lie between 0 and 1 (0.01 is 1 %), not {0}.</source>
   <extracomment>solvers/adequacy.py; {0} is epsilon</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The allowance</source>
   <extracomment>solvers/adequacy.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The allowance and the radius cannot be negative.</source>
   <extracomment>solvers/adequacy.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give one or more chains to allocate.</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Only the methods {0} solve for one link.</source>
   <extracomment>solvers/allocation/__init__.py; {0} is ' and '.join(ONE_LINK_METHODS)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The number of alternatives</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'genetics' must be a Genetics, not {0}.</source>
   <extracomment>solvers/allocation/__init__.py; {0} is genetics</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give one analysis for all chains, or one for each, the other chains included.</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No link is free, so nothing changes.</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Allocation takes a list of chains. In FreeCAD, use api.allocate for chain objects.</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tolerances that hold for the linearised chain do not hold for the true one, even when tightened. {0} Bring the nominal sizes nearer to the requirement, or widen it.</source>
   <extracomment>solvers/allocation/__init__.py; {0} is ' '.join(found.notes)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Allow more letters or grades, change a nominal, or use a method that solves one link's deviations.</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The allowed fields can put the middle of {0} only at {1}..{2}, and it must be near {3}. {4}</source>
   <extracomment>solvers/allocation/__init__.py; {0} is chain.name; {1} is low; {2} is high; {3} is wanted; {4} is advice</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No choice of the allowed fields keeps</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The search found no allowed fields that keep</source>
   <extracomment>solvers/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} {1} within the limits. {2}</source>
   <extracomment>solvers/allocation/__init__.py; {0} is verdict; {1} is names; {2} is advice</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} would have to be {1} mm. Solve for another link.</source>
   <extracomment>solvers/allocation/classical.py; {0} is link.name; {1} is format_number(size)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No one nominal of {0} suits all of its chains. Solve for another link.</source>
   <extracomment>solvers/allocation/classical.py; {0} is link.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No deviations of {0} bring the closing link of {1} within the limits. Check the nominal sizes against the requirement, or unlock another link.</source>
   <extracomment>solvers/allocation/classical.py; {0} is ', '.join((link.name for link in problem; {1} is ' and '.join((chain.name for chain in pr</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ISO 286 has none of the classes allowed for {0} at {1} mm. Allow other grades or letters, or lock the link.</source>
   <extracomment>solvers/allocation/fields.py; {0} is link.name; {1} is format_number(link.nominal)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>'{0}' is a probability: give a number from 0 to 1.</source>
   <extracomment>solvers/allocation/genetic.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Allocation needs a requirement. Give the chain its minimum and maximum.</source>
   <extracomment>solvers/allocation/job.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The error adds up millimetres and degrees.</source>
   <extracomment>solvers/allocation/job.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Name the one link to solve for, or mark it as compensating: one of {0}.</source>
   <extracomment>solvers/allocation/job.py; {0} is names</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is fixed. Unlock it, or solve for another link.</source>
   <extracomment>solvers/allocation/job.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} keeps its tolerance: {1}.</source>
   <extracomment>solvers/allocation/job.py; {0} is link.name; {1} is reason</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its scatter does not follow from its field</source>
   <extracomment>solvers/allocation/job.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ISO 286 has no classes for this size</source>
   <extracomment>solvers/allocation/job.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>it has none to scale</source>
   <extracomment>solvers/allocation/job.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is {1}, and none of its links is free.</source>
   <extracomment>solvers/allocation/job.py; {0} is chain.name; {1} is format_span(found.minimum, found.maximum</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unlock a link, or use another method.</source>
   <extracomment>solvers/allocation/job.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} fails: {1}.</source>
   <extracomment>solvers/allocation/job.py; {0} is chain.name; {1} is span</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} was not selected, and now fails: {1}.</source>
   <extracomment>solvers/allocation/job.py; {0} is chain.name; {1} is span</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} was not selected, and still fails: {1}.</source>
   <extracomment>solvers/allocation/job.py; {0} is chain.name; {1} is span</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The limits of {0} are the furthest that a search found, and not proven.</source>
   <extracomment>solvers/allocation/job.py; {0} is chain.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The field of {0} lies far from its nominal. Consider a nominal of {1} instead.</source>
   <extracomment>solvers/allocation/job.py; {0} is link.name; {1} is middle</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is finer than IT{1}.</source>
   <extracomment>solvers/allocation/job.py; {0} is link.name; {1} is link.design.grades[0]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is coarser than IT{1}.</source>
   <extracomment>solvers/allocation/job.py; {0} is link.name; {1} is link.design.grades[1]</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unknown analysis {0}. Use one of: {1}.</source>
   <extracomment>solvers/allocation/problem.py; {0} is name; {1} is ', '.join(ANALYSES)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is {1} in one place and {2} in another. Links of one name are one dimension: give them one nominal, or names of their own.</source>
   <extracomment>solvers/allocation/problem.py; {0} is link.name; {1} is first; {2} is link</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chains allow {0} no grade in common. Give it one range of grades.</source>
   <extracomment>solvers/allocation/problem.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chains allow {0} no letter in common. Give it one list of letters.</source>
   <extracomment>solvers/allocation/problem.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} {1} ({2} of the variance)</source>
   <extracomment>solvers/allocation/problem.py; {0} is link.name; {1} is amount(abs(link.ratio) * link.tolerance); {2} is part.contributions.get(link.name, 0)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} allows a tolerance of {1}.</source>
   <extracomment>solvers/allocation/problem.py; {0} is chain.name; {1} is amount(room)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>, {0} too much</source>
   <extracomment>solvers/allocation/problem.py; {0} is amount(taken - room)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Its fixed links take {0}{1}: {2}.</source>
   <extracomment>solvers/allocation/problem.py; {0} is amount(taken); {1} is excess; {2} is users</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nothing is left for the others.</source>
   <extracomment>solvers/allocation/problem.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With the others as fine as allowed it needs {0}, {1} too much.</source>
   <extracomment>solvers/allocation/problem.py; {0} is amount(needed); {1} is amount(needed - room)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Widen the requirement</source>
   <extracomment>solvers/allocation/problem.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>unlock a link</source>
   <extracomment>solvers/allocation/problem.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>allow finer tolerances</source>
   <extracomment>solvers/allocation/problem.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} {1}, or use selective assembly, fitting or adjustment.</source>
   <extracomment>solvers/allocation/problem.py; {0} is text; {1} is ', '.join(ways)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has one limit, {1}, and reaches it with the free links at their nominal sizes. Give the requirement both limits, or change a nominal.</source>
   <extracomment>solvers/allocation/problem.py; {0} is chain.name; {1} is format_number(given)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has one limit, so {1}..{2} was shared out. Give it both limits to choose that range yourself.</source>
   <extracomment>solvers/allocation/problem.py; {0} is chain.name; {1} is format_number(low, 6); {2} is format_number(high, 6)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The cheapest rows of the cost tables were not found: {0} Shorten the tables.</source>
   <extracomment>solvers/allocation/widths.py; {0} is found.message</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The least cost was not found ({0}). Check the links' costs.</source>
   <extracomment>solvers/allocation/widths.py; {0} is found.message</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The measured sizes of {0} are those of one shim. Give it another law.</source>
   <extracomment>solvers/compensation/adjusting.py; {0} is link</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The tolerance of {0}, {1} {2}, leaves no step between shims. Make it well under {3} {4}.</source>
   <extracomment>solvers/compensation/adjusting.py; {0} is link; {1} is format_number(shim.tolerance); {2} is shim.unit; {3} is format_number(window, 6); {4} is shim.unit</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No even steps of {0} suit {1}. Make its tolerance finer, or adjust it freely.</source>
   <extracomment>solvers/compensation/adjusting.py; {0} is link; {1} is chain.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} would need {1} sizes. Make its own tolerance finer, tighten the other links, or fit it.</source>
   <extracomment>solvers/compensation/adjusting.py; {0} is name; {1} is steps + 1</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} is not a chain. In FreeCAD, api.to_chain gives one.</source>
   <extracomment>solvers/compensation/common.py; {0} is chain</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has no link {1}. Name one of: {2}.</source>
   <extracomment>solvers/compensation/common.py; {0} is chain.name; {1} is name; {2} is names</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} does not move the closing link. Choose another link.</source>
   <extracomment>solvers/compensation/common.py; {0} is link.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} varies after assembly, so it cannot be sorted or set. Choose another link.</source>
   <extracomment>solvers/compensation/common.py; {0} is link.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The linear model of {0} is unreliable, so use the worst case to compensate it.</source>
   <extracomment>solvers/compensation/common.py; {0} is chain.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A compensator needs both required limits. Give them to {0}.</source>
   <extracomment>solvers/compensation/common.py; {0} is chain.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The dimension of {0} is in the chain twice. Choose a link that is there once.</source>
   <extracomment>solvers/compensation/common.py; {0} is name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No size of {0} brings {1} to its limit. Choose another link.</source>
   <extracomment>solvers/compensation/common.py; {0} is link.name; {1} is self.chain.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} would have to go down to {1} mm. Make room for a part that is over {2} mm thicker, or tighten the other links.</source>
   <extracomment>solvers/compensation/common.py; {0} is self.link.name; {1} is smallest; {2} is -smallest</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The accuracy</source>
   <extracomment>solvers/compensation/fitting.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The accuracy of fitting is a tolerance: give zero or more.</source>
   <extracomment>solvers/compensation/fitting.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fitting to {0} {1} is coarser than {2} allows. It must be within {3} {4}.</source>
   <extracomment>solvers/compensation/fitting.py; {0} is format_number(accuracy); {1} is made.unit; {2} is chain.name; {3} is format_number((part.high - part.low) / a; {4} is made.unit</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The measured sizes of {0} would not move with its stock. Give it another law.</source>
   <extracomment>solvers/compensation/fitting.py; {0} is link</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give every sorted link the same number of groups.</source>
   <extracomment>solvers/compensation/selective.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the number of groups, or give {0} a requirement.</source>
   <extracomment>solvers/compensation/selective.py; {0} is chain.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The number of groups</source>
   <extracomment>solvers/compensation/selective.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Even {0} groups of {1} leave {2} at {3}. Sorting cancels only tolerances that match, and moves no field: give the sorted links equal tolerances, centre the chain, or tighten the links that are not sorted.</source>
   <extracomment>solvers/compensation/selective.py; {0} is MOST_GROUPS; {1} is ' and '.join((link.name for link in sort; {2} is chain.name; {3} is format_span(low, high, 4)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Selective assembly needs a chain, and two or more of its toleranced links to sort.</source>
   <extracomment>solvers/compensation/selective.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} has no tolerance, so there is nothing to sort. Choose another link.</source>
   <extracomment>solvers/compensation/selective.py; {0} is link.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sorting breaks the correlation of {0}. Remove it, or sort other links.</source>
   <extracomment>solvers/compensation/selective.py; {0} is link.name</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A group's limit</source>
   <extracomment>solvers/compensation/selective.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give {0} 2 to {1} different deviations that bound its groups.</source>
   <extracomment>solvers/compensation/selective.py; {0} is link.name; {1} is MOST_GROUPS + 1</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The groups of {0} pass its field, {1}. Give deviations within it.</source>
   <extracomment>solvers/compensation/selective.py; {0} is link.name; {1} is link</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>After assembly {0} varies by {1} {2} with {3}, and {4} is allowed. No compensator can follow that: reduce it, or widen the requirement.</source>
   <extracomment>solvers/compensation/service.py; {0} is chain.name; {1} is swing; {2} is chain.unit; {3} is listing(names); {4} is room</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The number of threads</source>
   <extracomment>solvers/monte_carlo.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{0} of {1} trials could be assembled. Check the sizes, or run more trials.</source>
   <extracomment>solvers/monte_carlo.py; {0} is tally.count; {1} is done</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Monte Carlo</source>
   <extracomment>solvers/monte_carlo.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The {0} must lie between 0 and 1, such as {1} for {2}, not {3}.</source>
   <extracomment>solvers/monte_carlo.py; {0} is name; {1} is usual; {2} is usual; {3} is value</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A precision is that of the reject rate, which needs a requirement. Give the chain one.</source>
   <extracomment>solvers/monte_carlo.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>normal approximation</source>
   <extracomment>solvers/statistical.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The coefficient t</source>
   <extracomment>solvers/statistical.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The coefficient t must lie between 0.1 and 8 (3 is usual), not {0}.</source>
   <extracomment>solvers/statistical.py; {0} is t</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The ratios change too much within the tolerances: the best fit is {0} off the model.</source>
   <extracomment>solvers/surrogate.py; {0} is best.error</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain passes over the range as a whole, but fails when held at {0} °C.</source>
   <extracomment>solvers/verdict.py; {0} is celsius</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing link is not normal: it passes by its limits, yet {0} are rejects, against a risk of {1}.</source>
   <extracomment>solvers/verdict.py; {0} is format_rate(scatter.reject_rate); {1} is format_rate(chain.risk)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>found by search, not proven</source>
   <extracomment>solvers/verdict.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Non-linear: the worst case is {0} {1} ({2}); the linear estimate is {3}.</source>
   <extracomment>solvers/verdict.py; {0} is true; {1} is chain.unit; {2} is how; {3} is linear</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Some good parts cannot be assembled, such as {0}. The limits are those of the rest.</source>
   <extracomment>solvers/verdict.py; {0} is sizes</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The linear and statistical results cannot be trusted. {0}</source>
   <extracomment>solvers/verdict.py; {0} is ' '.join(reasons)</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No sizes within the tolerances were found at which the parts fit. Check the deviations.</source>
   <extracomment>solvers/worst_case.py</extracomment>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>Command</name>
  <message>
   <source>Set design limits</source>
   <extracomment>api/_allocation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Allocate tolerances</source>
   <extracomment>api/_allocation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set nominal</source>
   <extracomment>api/_allocation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set requirement</source>
   <extracomment>api/_chains.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set general tolerance</source>
   <extracomment>api/_chains.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Delete chain</source>
   <extracomment>api/_chains.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make diaphragm</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit diaphragm</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Optimise diaphragm</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Size diaphragm</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make diaphragm body</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make diaphragm chain</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add travel</source>
   <extracomment>api/_diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Take tolerances from drawings</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Write tolerances to drawings</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tie link to drawing</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Place chain on page</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Copy chains to spreadsheet</source>
   <extracomment>api/_exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Import chains</source>
   <extracomment>api/_importing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make laminate</source>
   <extracomment>api/_laminates.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit laminate</source>
   <extracomment>api/_laminates.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set tolerance</source>
   <extracomment>api/_links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set distribution</source>
   <extracomment>api/_links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add link</source>
   <extracomment>api/_links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove link</source>
   <extracomment>api/_links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Put link back</source>
   <extracomment>api/_links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reverse link</source>
   <extracomment>api/_links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make mechanism</source>
   <extracomment>api/_mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit mechanism</source>
   <extracomment>api/_mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove formula</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set formula</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measure non-linearity</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add chain as link</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit link</source>
   <extracomment>api/_nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make spatial chain</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add frame</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add frames</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit frame</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove frame</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Locate part</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set deviation</source>
   <extracomment>api/_spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make chain</source>
   <extracomment>api/_tracing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trace gap</source>
   <extracomment>api/_tracing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set risk</source>
   <extracomment>api/_variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Correlate links</source>
   <extracomment>api/_variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add source of variation</source>
   <extracomment>api/_variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit source of variation</source>
   <extracomment>api/_variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set temperature</source>
   <extracomment>api/_variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set expansion</source>
   <extracomment>api/_variation.py</extracomment>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>App::Property</name>
  <message>
   <source>The drawing dimension tied by hand</source>
   <extracomment>api/_drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What the XML had beside the chain</source>
   <extracomment>api/_importing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What allocation may do with the link, as JSON</source>
   <extracomment>objects/aspects/design.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What the chain's model knows the link as</source>
   <extracomment>objects/aspects/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The ratio to return to when the model goes</source>
   <extracomment>objects/aspects/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What gives the closing function, if it is not a sum</source>
   <extracomment>objects/aspects/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The non-linearity as last measured, as JSON</source>
   <extracomment>objects/aspects/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The links that are chains themselves</source>
   <extracomment>objects/aspects/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What a float or a geometric tolerance is made from, as JSON</source>
   <extracomment>objects/aspects/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The coefficient by the mark of each pair, as JSON</source>
   <extracomment>objects/aspects/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The part's thermal expansion in 10⁻⁶/K; empty takes its material's</source>
   <extracomment>objects/aspects/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whether the operating range counts</source>
   <extracomment>objects/aspects/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The lowest operating temperature, in °C</source>
   <extracomment>objects/aspects/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The highest operating temperature, in °C</source>
   <extracomment>objects/aspects/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The stored format</source>
   <extracomment>objects/base.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What the object is</source>
   <extracomment>objects/base.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing link's nominal</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The smallest closing link</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The largest closing link</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The upper deviation</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The lower deviation</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The smallest closing link by the ratios alone</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The largest closing link by the ratios alone</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mean closing link</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The standard deviation</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The lower limit at the chain's risk</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The upper limit at the chain's risk</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The share of assemblies outside the requirement, 0 to 1</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Needs both required limits</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Needs a required limit</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>mm, deg, N or MPa</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain's name</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The traced gap, if there is one</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The links</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>pass, fail, broken or no requirement</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Why the chain is broken</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whether the chain is a sum, and how far a sum can stand for it</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What the result rests on</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What the model adds to the name</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whether the statistical results are simulated</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whether a mechanism is held at one position</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The temperatures that alone fail the chain, in °C</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whether the closing link has a required minimum</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The smallest closing link that works</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whether the closing link has a required maximum</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The largest closing link that works</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The analysis that gives the verdict</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The share outside the statistical limits, 0 to 1</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain that is shown</source>
   <extracomment>objects/chain_view.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The greatest von Mises stress in the chosen case, in MPa</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The yield stress over the safety factor, in MPa</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For the chosen case, in MPa</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>On a held centre, in N</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Of a free centre, in mm</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The diaphragm's name</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To the clamped rim</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Of the rigid centre</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Of the ring that bends</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A value or a range, such as 5..80 kgf/cm²</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Held, as by a force sensor, or free to travel</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The FreeCAD material that the values were copied from</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>E, such as 200 GPa</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>μ; leave it empty to give the shear modulus</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>G; leave it empty to give Poisson's ratio</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Such as 785 MPa</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The factor of safety against yield</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What has the bound dimension</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The dimension, as JSON</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Why there are no results</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Where the chosen case leaves the theory's range</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whose sizes, material and pressure these are</source>
   <extracomment>objects/diaphragm_model.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing value</source>
   <extracomment>objects/diaphragm_model.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Where the tolerances leave the theory's range</source>
   <extracomment>objects/diaphragm_model.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing link, from the names of the links</source>
   <extracomment>objects/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The unit that the formula gives</source>
   <extracomment>objects/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>mm or deg</source>
   <extracomment>objects/gap.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The gap as modelled</source>
   <extracomment>objects/gap.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Why the gap cannot be traced</source>
   <extracomment>objects/gap.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The picks and the choices for tracing, as JSON</source>
   <extracomment>objects/gap.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The last trace, as JSON</source>
   <extracomment>objects/gap.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What the gap depends on</source>
   <extracomment>objects/gap.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing function, as JSON</source>
   <extracomment>objects/imported.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The names of the function's links</source>
   <extracomment>objects/imported.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What is added to the sum of the links, if there is no function</source>
   <extracomment>objects/imported.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing link's unit</source>
   <extracomment>objects/imported.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A binder layer's thickness in mm, from viscosity, expansion, temperature and pressure</source>
   <extracomment>objects/laminate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The link's name; empty takes it from the model</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The nominal size</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>How much the closing link moves with this one</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Such as h11 or ±0.05, in mm unless it says in; empty is general</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>How real sizes scatter</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whether the link counts in its chain</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whether a traced link was reversed by hand</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whether the tolerance is the general one</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The general class as last seen</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Where the size comes from</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Why the link has no size</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>traced, bound or typed</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The dimension as last seen, as JSON</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The link's place in the trace, or -1</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Out of the chain, keeping its tolerance for a return</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The gap that was traced</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The object that has the bound dimension</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The general tolerance</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The linkage sketch, or the assembly</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What moves the mechanism, such as angle(A, B)</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing link, such as angle(D, C) or x(C)</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whether the driver stands where the model has it</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Where the driver stands otherwise, in degrees or mm</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Why the mechanism cannot be read</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mechanism as last read, as JSON</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The names of its points, as JSON</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sizes that were given links</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain whose closing link this is</source>
   <extracomment>objects/nested.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The link's name; empty takes the chain's</source>
   <extracomment>objects/nested.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Another instance: its sizes vary apart from all others of the chain</source>
   <extracomment>objects/nested.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The ISO 2768-1 class of sizes without a tolerance</source>
   <extracomment>objects/settings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The distribution of new links</source>
   <extracomment>objects/settings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The frames and parts, as JSON</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The component that is the closing link</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Of the scatter in the 3D view; 0 chooses one</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What the frames depend on</source>
   <extracomment>objects/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>DimChain</name>
  <message>
   <source>Working…</source>
   <extracomment>gui/actions.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cancelled.</source>
   <extracomment>gui/actions.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cancel</source>
   <extracomment>gui/actions.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Works out the proposal and checks it on every chain</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Allocate tolerances</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Propose</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No proposal: see below.</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chains that pass with this proposal: {} of {}.</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The proposal is below.</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Allocating tolerances…</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Press Propose to see the effect of the change.</source>
   <extracomment>gui/allocation/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Standard fields: exact search</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Standard fields: genetic algorithm</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>One grade</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Equal tolerances</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Proportional scaling</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Least cost</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>One link's deviations</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>One link's nominal</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Selective assembly</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fitting</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set of shims or spacers</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adjustable link</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chains</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each chain's own</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Worst case</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Statistical</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fewest that hold</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Typed limits</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The tolerance to which material can be removed</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Deviations, such as 0; 0.008; 0.025</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stay inside the limits</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Method</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Analysis</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Link</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Second link</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Groups</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Limits of the first</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Limits of the second</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Accuracy</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Seed</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tick one or more chains.</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chain is broken, or has too few links for this method.</source>
   <extracomment>gui/allocation/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Type a cost as 2/T^1.5, or a table as 0.02: 9; 0.1: 4.</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Now</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Proposed</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lock</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The finest and the coarsest grade, such as 7-14</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>any; or such as h js, a-h, H</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A formula such as 2/T^1.5, or a table such as 0.02: 9; 0.1: 4</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Takes up what the others leave</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tolerance now</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Kind of size</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Grades</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Letters</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cost, T in mm</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>enclosing (hole)</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>enclosed (shaft)</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>other (step)</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>As modelled: {}</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>By its direction</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{} assumed</source>
   <extracomment>gui/allocation/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Alternatives trade some error for even grades and plain letters</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chain</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Limits</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rejects</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rejects are simulated with each link's own law</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Copy</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Copies the proposal, to paste into a spreadsheet or a drawing's notes</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>not selected</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>before</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>after</source>
   <extracomment>gui/allocation/outcome.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No simulated assembly is rejected.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Simulated rejects: {}.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Error {}: the sum of the distances to the required limits.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Alternative {}, error {}</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Closest, error {}</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Proven: no allowed fields come closer.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The best found, not proven.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>None can be under {}.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cost: {:.4g}.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make {} {}, which adds {} of stock. Remove up to {} at assembly, on {} of them.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The table and the chains' verdicts are those of the parts before fitting.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{} has this link too, and will vary with its size at assembly.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{} must be adjustable over {}: a range of {} about {}.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No adjustment is needed if {} is {}.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sizes of {} to stock: {}, in steps of {} {}.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measure the closing link with a gauge of {} {} in its place, then pick the size.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Size</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measured</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Used</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Groups: {}. Of equal batches, {} can be assembled.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not every group meets the requirement.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Group {}</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{}: {} without a partner, {} outside all groups.</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Group</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Share</source>
   <extracomment>gui/allocation/proposals.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Scatter × {}</source>
   <extracomment>gui/annotation/scatter.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>More on chains</source>
   <extracomment>gui/commands/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mechanisms, frames and diaphragms</source>
   <extracomment>gui/commands/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Examples</source>
   <extracomment>gui/commands/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Proposes tolerances, sorting, fitting or shims that make gaps hold. Select chains, or nothing for all.</source>
   <extracomment>gui/commands/allocation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Gearbox output shaft</source>
   <extracomment>gui/commands/allocation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Opens a shaft with two linked chains to allocate. Nothing needs to be selected.</source>
   <extracomment>gui/commands/allocation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trace gap</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New chain</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Finds the dimensions that make a gap. Select its two faces, edges or points first.</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trace gap as…</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Traces an angle, a clearance or a distance along an axis. Select two elements first.</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New chain by hand</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Starts an empty chain for typed or picked dimensions. Nothing needs to be selected.</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pick gap again</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Gives a chain another gap and keeps its tolerances. Select the chain and the two faces first.</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit chain</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Opens a chain's requirement, links and results. Select the chain first.</source>
   <extracomment>gui/commands/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New diaphragm</source>
   <extracomment>gui/commands/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Diaphragm</source>
   <extracomment>gui/commands/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Checks and sizes a diaphragm with a rigid centre. Opens the selected one, if any.</source>
   <extracomment>gui/commands/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pressure sensor with overload stop</source>
   <extracomment>gui/commands/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Opens a sensor whose diaphragm's travel closes a gap. Nothing needs to be selected.</source>
   <extracomment>gui/commands/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pressure sensor</source>
   <extracomment>gui/commands/examples.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Opens a pressure sensor with its traced chain. Nothing needs to be selected.</source>
   <extracomment>gui/commands/examples.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The report view has more.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Importing chains…</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All files</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Import chains</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Copy the rows of a table first, with their header.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Which spreadsheet has the links?</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The document has no spreadsheet.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Wrote {}</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>DimChain, with everything</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Excel, with live formulas</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Plain table</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Export chains</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Write report</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Writing the report…</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Select one link and one drawing dimension in the tree first.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>On which page?</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The document has no TechDraw page. Make one first.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Import chains…</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adds the chains of a CSV, XLSX, XML or JSON file. Nothing needs to be selected.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Paste rows as a chain</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adds a chain from the clipboard. Copy a table's rows with their header first.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chain from spreadsheet</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adds the chains of a spreadsheet in this document. Select it first if there are several.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Export chains…</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Saves the selected chains, or all if none is selected, as JSON, XLSX, CSV or XML.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Copy chains to spreadsheet</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Puts the selected chains, or all if none is selected, into a new spreadsheet.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Compare with drawings…</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Checks, takes or writes the tolerances on TechDraw pages. Select the chain first.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tie link to dimension</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Names a link's drawing dimension. Select both first, or the link alone to untie it.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Place chain on page</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Puts a chain's diagram and table on a TechDraw page. Select the chain first.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Write report…</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Writes a PDF or HTML report of the selected chains, or of all if none is selected.</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Import and export</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Drawings</source>
   <extracomment>gui/commands/exchange.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Select a linkage sketch, an assembly or a mechanism's chain; or nothing, for a preset.</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New mechanism</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Four-bar</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Slider-crank</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No linkage sketch or assembly is selected. Draw this as a new sketch:</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Crank</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Coupler</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rocker</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ground</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rod</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Offset of the guide</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Crank's angle</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sizes stay editable in the sketch.</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The other assembly branch</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The crank turns fully.</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The crank stops at dead points: {}°.</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mechanism</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sweeps and animates a planar mechanism. Select a linkage sketch, an assembly or a mechanism's chain first; or nothing, for a four-bar or a slider-crank.</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Crank-rocker</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Opens a four-bar linkage with its sweep. Nothing needs to be selected.</source>
   <extracomment>gui/commands/mechanisms.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measuring the model…</source>
   <extracomment>gui/commands/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New chain with a formula</source>
   <extracomment>gui/commands/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Starts a chain whose closing link is a formula of its links. Nothing needs to be selected.</source>
   <extracomment>gui/commands/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measure non-linearity</source>
   <extracomment>gui/commands/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Replaces a traced chain's linear estimate by its real function. Select the chain first.</source>
   <extracomment>gui/commands/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spatial chain</source>
   <extracomment>gui/commands/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Makes a chain from the selected coordinate systems, joints and parts, or opens the selected one.</source>
   <extracomment>gui/commands/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Laminate</source>
   <extracomment>gui/commands/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Makes the chain of a laminate's thickness. Select nothing, or a laminate to edit it.</source>
   <extracomment>gui/commands/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Composite wing box</source>
   <extracomment>gui/commands/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Opens a wing box in its jig, with a spatial chain. Nothing needs to be selected.</source>
   <extracomment>gui/commands/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All chains</source>
   <extracomment>gui/commands/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lists every chain with its verdict, margin and top contributor. Nothing needs to be selected.</source>
   <extracomment>gui/commands/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Agrees</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Differs</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unclear</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not found</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{} and its drawings</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In the chain</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>On the drawing</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dimension</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>State</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Take from drawing</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Write to drawing</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Acts on the selected rows, or on all if none is selected.</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>assumed</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>none</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Disagreements: {}.</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not compared: {}.</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To name a link's dimension yourself, use Tie link to dimension.</source>
   <extracomment>gui/drawings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dimension chain</source>
   <extracomment>gui/panel/__init__.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tracing</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For every size in the document that has no tolerance</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pick again</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Traces the two faces that are selected now, and keeps the tolerances</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reverse gap</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Changes the sign of the closing link</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose path…</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lists the paths that redundant joints offer</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hold as the driver, in the present position:</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>General tolerance</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trace the gap through:</source>
   <extracomment>gui/panel/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>°/s</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>mm/s</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>in/s</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tolerance band about the nominal</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Output</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Output's velocity</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Output's acceleration</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Play</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Animates the drawing, not the model</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Worst position</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solves the chain where the mechanism jams, or else where the band is widest</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solve here</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solves the chain at the position that is shown</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The driver's speed</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Velocity</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Acceleration</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Position</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Per s</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Per s²</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Points as x and y, and bars in degrees</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Some good parts jam at {} of {} positions, first at {}.</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The band is widest at {}: {}/{}.</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The worst case fails the requirement at {} of {} positions.</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The worst case meets the requirement at every position.</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dead point of {} with the driver at {}.</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a slide</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No dead points.</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At {}: {} = {}, velocity {}, acceleration {}</source>
   <extracomment>gui/panel/cycle.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Closing deviation</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Monte Carlo</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sigma</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>x, y and z together</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>by link</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>by part</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>by level</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>by stage</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Of the variance</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>automatic</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Magnification in the 3D view</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The magnification</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>99.73 % of {:,} simulated assemblies lie within a radius of {}; the mean is {}.</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The assembly's own frames</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Level {}</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stage {}</source>
   <extracomment>gui/panel/deviation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Say whether the centre is held or free.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{} at the nominal sizes: {} MPa of the allowable {} MPa.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>at this radius</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>at this thickness</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>for a force, in N</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Optimise</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Gives the centre the radius of greatest force. A bound size changes in the model.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Finds the sizes that just carry the pressure. Bound sizes change in the model.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make body</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Makes a parametric body, and binds the typed sizes to its sketch.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Force</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Type the force first.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Results</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At the greatest pressure</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Value</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Radius ratio</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Thickness over ring width</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Poisson's ratio</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stress at the inner edge</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stress at the outer edge</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ring force</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Disc force</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Total force</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Effective area</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bulge of the ring</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stress at both edges</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Travel</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stiffness at the centre</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Allowable pressure</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In chains</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Makes a chain of the toleranced sizes with this closing value.</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Force chain</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stress chain</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Travel chain</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The travel closes {}</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The travel opens {}</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add the travel to a gap…</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit diaphragm</source>
   <extracomment>gui/panel/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Radius</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Centre's radius</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Thickness</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Follows a dimension of the selected sketch or feature. A diameter is halved.</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pressure</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>held, as by a force sensor</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>free to travel</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Centre</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Material</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Modulus E</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>μ or G</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Yield, safety</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>such as {}</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The safety factor</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unbind</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bind</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>typed</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the part's: {}</source>
   <extracomment>gui/panel/diaphragm_inputs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Above: the ring force on a held centre at the allowable pressure, among diaphragms of this radius and this thickness over ring width.
Below: the stress at this radius, thickness and pressure, and the allowable stress.
The dot is this diaphragm.</source>
   <extracomment>gui/panel/diaphragm_plot.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Allowable ring force if held: peak {} N</source>
   <extracomment>gui/panel/diaphragm_plot.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stress: allowable {} MPa</source>
   <extracomment>gui/panel/diaphragm_plot.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>radius ratio 0.5</source>
   <extracomment>gui/panel/diaphragm_plot.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bars: simulated assemblies. Shaded: outside the requirement. Bracket: the worst case.</source>
   <extracomment>gui/panel/distribution.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>worst case {}..{}</source>
   <extracomment>gui/panel/distribution.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{}: '{}' is not a number.</source>
   <extracomment>gui/panel/fields.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Formula, such as a * sin(radians(b)) - c</source>
   <extracomment>gui/panel/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In a formula, lengths are in mm and decimals have a point.</source>
   <extracomment>gui/panel/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The unit of the result. Changing it clears the requirement.</source>
   <extracomment>gui/panel/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Insert link…</source>
   <extracomment>gui/panel/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Recomputes a hidden copy of the model at other sizes within the tolerances</source>
   <extracomment>gui/panel/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Worst case {}..{}, linear estimate {}..{}</source>
   <extracomment>gui/panel/formula.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A dimension of the selected object…</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chain: {}</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Link: {}</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>exact</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The ratio: −1 if a larger size moves the frame backwards</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Frame</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each term moves the frame along or about its own axes. Type a tolerance such as ±0.1, or choose a size.</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Name</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Part</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The part's origin</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measured from</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A part takes its place from one frame of a jig or of a neighbour.</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Path</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Located on</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nothing</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>By</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Its origin</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With what it stands on</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stage</source>
   <extracomment>gui/panel/frame_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Plies vary independently. Between each two lies a binder layer, from one cure.</source>
   <extracomment>gui/panel/laminate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Plies, {}</source>
   <extracomment>gui/panel/laminate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Binder layer, mm</source>
   <extracomment>gui/panel/laminate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The laminate also has plies that are not typed. They stay as they are.</source>
   <extracomment>gui/panel/laminate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Thickness {}; worst case {}..{}.</source>
   <extracomment>gui/panel/laminate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This formula is illustrative and describes no real resin.</source>
   <extracomment>gui/panel/laminate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>normal</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>uniform</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>triangular</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rayleigh</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>truncated…</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>beta…</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cp, Cpk…</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>GOST k, α…</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>measured…</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>mean {}, σ {}</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean shift, in half-fields</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A normal process whose parts outside the tolerance are screened out.</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Half-field, in process sigmas</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A law within the field. It leans to the lower limit when a is less than b.</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A normal process. Give one or two of Cp, Cpk and the shift.</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Side of Cpk: 1 upper, −1 lower</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give one of k, λ and λ². The mean lies α half-fields above the middle.</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Relative dispersion k</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Asymmetry α</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distribution of {}</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measurements of {}</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Paste whole sizes, in {}, or load a text or CSV file.</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sizes</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Text (*.csv *.txt *.tsv);;All files (*)</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Load file…</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Column</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>of a table: heading, number or all</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the data's shape, not a fitted normal law</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{} values: {}</source>
   <extracomment>gui/panel/law_dialogs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tolerance</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>How the link's real sizes scatter</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>One link from face to face in place of the part's modelling dimensions</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit…</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Changes the values that the link's field is worked out from</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reverse</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Swaps increasing and decreasing</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New link, such as 2 ±0.1</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adds the typed size as a link</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add picked…</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adds a link that follows a dimension of the selected sketch or feature</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Type a tolerance such as ±0.05, 0/-0.11 or h11.</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A whole size, such as 2 ±0.1, changes the nominal too.</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Put back</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>As modelled</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measure part</source>
   <extracomment>gui/panel/link_table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Exact, or such as ±0.5</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Driver</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chain at</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Driver's error</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pick one, or type such as distance(A, C) or angle(A, B, B, C)</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The position as modelled</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit mechanism</source>
   <extracomment>gui/panel/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Formula and nested chains</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The closing link is a formula</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Shows a field for the formula above the links</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add a chain as a link…</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Separate</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Another instance, whose sizes vary apart from all others</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Removes the link. Its chain stays.</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ratio</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Type a ratio, such as 1 or -1.</source>
   <extracomment>gui/panel/nonlinear.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All chains of {}</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Verdict</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Margin</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Top contributor</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Shared dimension</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No dimension is shared.</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Double-click a chain to edit it.</source>
   <extracomment>gui/panel/overview.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>min</source>
   <extracomment>gui/panel/requirement.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>max</source>
   <extracomment>gui/panel/requirement.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The required limit. Leave it empty for a one-sided requirement.</source>
   <extracomment>gui/panel/requirement.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The analysis that gives the verdict</source>
   <extracomment>gui/panel/requirement.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Required</source>
   <extracomment>gui/panel/requirement.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Modified RSS: {}..{}.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A linear estimate.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Statistical rejects: exact, from the normal law.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Statistical rejects: exact, by convolution.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Statistical rejects: normal approximation. Trust Monte Carlo.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Statistical: a linear estimate. Monte Carlo runs the full function.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean ± t·σ passes, but the rejects exceed the risk: the tail is long.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Monte Carlo: {:,} of {:,} rejected.
At {:g} % confidence: {} to {}.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{:,} of them cannot be assembled.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The wanted precision was not reached.</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minimum</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Maximum</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean</source>
   <extracomment>gui/panel/results.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Simulating…</source>
   <extracomment>gui/panel/session.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Float of a pin in a hole</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Profile</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Flatness</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Run-out</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Parallelism</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Perpendicularity</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pushed to one side</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Regardless of size</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Modifier</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hole</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pin or fastener</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Feature's size, for the bonus</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Width of the zone</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Of it outside the material</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>half</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Length of the feature</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Arm, from the pivot to the gap</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{}: type a length.</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The ratio is how much the gap grows with this link; a negative one closes it.</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The diameters and the ratio's size follow the model. Tilt is not included.</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give a ratio that is not zero.</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The link is {}.</source>
   <extracomment>gui/panel/source_dialog.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>First select coordinate systems, joints or parts in the tree.</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Frames</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Part or frame</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Location or terms</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add selected</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adds the selected coordinate systems, joints and parts as frames</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Gives a frame its terms, or locates a part</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Makes the frame follow the selected object, and keeps its terms</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Removes the frame with its terms</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Deviation of</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Seen from</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Closing link</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>First choose a row of the list of frames.</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>First select one coordinate system, joint or part.</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The first</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The second</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Which side of the joint?</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The origin</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add frames from the model's tree. Then edit one to give it a term.</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>from {}</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>stage {}</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>on {}</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit frames</source>
   <extracomment>gui/panel/spatial.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>range, such as -40..85</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The operating range. The model's sizes hold at 20 °C.</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Expansion, 10⁻⁶/K</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nominal</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Temperature, °C</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Temperature</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Expansion</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>needed; steel is 12</source>
   <extracomment>gui/panel/temperature.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Variation</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The share of assemblies outside the statistical limits</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The statistical limits are the mean ± t·σ</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adds a link for a float or a geometric tolerance</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add float or geometric tolerance…</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add float…</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adds the pin's float as a link that follows the model</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Simulate…</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Runs more trials, or until the reject rate is known well enough</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Correlate…</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For sizes from one batch or one set-up</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All chains…</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lists the document's chains and the dimensions that they share</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Risk, %</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Risk</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Correlate links</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tick the sizes that vary together. A coefficient of 0 makes them independent.</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Links</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Coefficient</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With a precision, the run stops as soon as the reject rate is known that well.</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trials, at most</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Precision, ± % of the rate</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Confidence, %</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>and {} more pairs</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A pin may float in {}.</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Float in {}</source>
   <extracomment>gui/panel/variation.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>General</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Inches get one more. Limits are rounded outwards.</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Defaults</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Display</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>General tolerance of a new document</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Law of the links of a new document</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Risk of a new chain, %</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Decimals of results</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Size of annotations, %</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Increasing links</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Decreasing links</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Selected links</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No preference changes the result of an existing chain.</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Which reference constraint is the gap?</source>
   <extracomment>gui/selection.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Select the two faces of a gap first; hold Ctrl for the second. Edges, points, or a sketch with a reference constraint work too.</source>
   <extracomment>gui/selection.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>First select a sketch, feature or joint that has a dimension.</source>
   <extracomment>gui/selection.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Which dimension?</source>
   <extracomment>gui/selection.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Select a chain in the tree first.</source>
   <extracomment>gui/selection.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The document has no chains yet. Trace a gap first.</source>
   <extracomment>gui/selection.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pass</source>
   <extracomment>gui/style.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fail</source>
   <extracomment>gui/style.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Broken</source>
   <extracomment>gui/style.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No requirement</source>
   <extracomment>gui/style.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Close the open task panel first.</source>
   <extracomment>gui/task.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Select the two sides of the gap, and at most one more element for a direction.</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distance between planes, points or axes</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Clearance between round surfaces</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Angle</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distance along X</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distance along Y</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distance along Z</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What is measured?</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hold this joint where it is now:</source>
   <extracomment>gui/tracing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit laminate…</source>
   <extracomment>gui/views/laminate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reverse link</source>
   <extracomment>gui/views/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit values…</source>
   <extracomment>gui/views/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove link</source>
   <extracomment>gui/views/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Put link back</source>
   <extracomment>gui/views/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sweep and animate</source>
   <extracomment>gui/views/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit inner chain</source>
   <extracomment>gui/views/nested.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Change class…</source>
   <extracomment>gui/views/settings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>General tolerance:</source>
   <extracomment>gui/views/settings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dimension chains and tolerance stack-ups</source>
   <extracomment>gui/workbench.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>statistical</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>not at {} °C</source>
   <extracomment>objects/chain.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>say whether the centre is held or free</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{} of {} MPa, {}</source>
   <extracomment>objects/diaphragm.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{} of {}</source>
   <extracomment>objects/diaphragm_model.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>closing link</source>
   <extracomment>objects/gap.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>sum + {}</source>
   <extracomment>objects/imported.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>= {} (imported)</source>
   <extracomment>objects/imported.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Binder (illustrative)</source>
   <extracomment>objects/laminate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Binder</source>
   <extracomment>objects/laminate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>left out</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>lost</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>not in use</source>
   <extracomment>objects/link.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>= {} · mechanism, driven by {}</source>
   <extracomment>objects/mechanism.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>separate chain</source>
   <extracomment>objects/nested.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>chain</source>
   <extracomment>objects/nested.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ISO 2768-{} (general)</source>
   <extracomment>objects/settings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lengths without a unit in this text are in mm.</source>
   <extracomment>objects/units.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>pass</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>fail</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>broken</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no requirement</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>linear estimate</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>linear result unreliable</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>may not assemble</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>outside the theory</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>at one position</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>(illustrative binder)</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>plane to plane</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>point to plane</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>axis to plane</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>point to point</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>point to axis</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>axis to axis</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>centre to centre</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>surface to surface</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>radial clearance</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>along a direction</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>angle</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>held</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>free</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>force</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>stress</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>travel</source>
   <extracomment>objects/words.py</extracomment>
   <translation type="unfinished" />
  </message>
 </context>
</TS>
