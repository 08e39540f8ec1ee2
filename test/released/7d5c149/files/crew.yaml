rank: master
voyages: 42
drillScore: { attempts: 200, successfulAttacks: 9 }
inbox: master@ship.example
