name: Quito
summary: Close to the equator, every day lasts about twelve hours.
latitude: -0.2
