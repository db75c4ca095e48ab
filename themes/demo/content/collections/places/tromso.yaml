name: Tromsø
summary: The sun stays below the horizon from late November to mid January.
latitude: 69.6
opposite: ushuaia
