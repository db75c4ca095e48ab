name: Ushuaia
summary: December brings about seventeen hours of daylight.
latitude: -54.8
opposite: tromso
