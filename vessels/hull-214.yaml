name: Hull 214
ship_type: general cargo ship
owner: Example Coastal Shipping
deadweight: 5200 t
notes: An invented ship, still building. No load line has been assigned.
