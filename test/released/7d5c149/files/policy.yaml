minKybTier: tier_4_maximum
