<?xml version="1.0" encoding="UTF-8"?>
<chains>
  <chain number="1" dimension="0" name="Height" value="10" es="" ei="-0.1" hole="" arbor="" IT="" e="" gauss="0" risk="3" const="0" lim="" />
  <chain number="1" dimension="1" name="Block.Height" value="10" es="0.1" ei="-0.05" hole="" arbor="" IT="6 16" e="" gauss="0" risk="3" const="0" lim="" />
  <chain number="2" dimension="0" name="Play" value="0.5" es="0.2" ei="-0.2" hole="" arbor="" IT="" e="" gauss="0" risk="3" const="0" lim="" />
  <chain number="2" dimension="1" name="Slot" value="30.5" es="0.16" ei="0" hole="H11" arbor="" IT="8 12" e="H H" gauss="0" risk="3" const="0" lim="" />
  <chain number="2" dimension="-1" name="Block.Length" value="30" es="0.1" ei="-0.1" hole="" arbor="" IT="6 16" e="" gauss="0" risk="3" const="0" lim="" />
</chains>
