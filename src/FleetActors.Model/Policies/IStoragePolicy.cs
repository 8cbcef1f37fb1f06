namespace FleetActors.Model;

/// <summary>Chooses stacks for bins. It reads the ledger, and the coordinator writes its choices there.</summary>
internal interface IStoragePolicy
{
    /// <summary>How often to ask for <see cref="NextMove"/>, or null for never.</summary>
    SimTime? CheckPeriod => null;

    /// <summary>Asked as a retrieval starts: will the bin come back to the same stack?</summary>
    bool KeepsCell(BinId bin) => false;

    /// <summary>Asked for a bin that did not keep its cell, when the workstation is done with it.</summary>
    Placement Place(ReturningBin bin);

    /// <summary>Asked again and again at each check, until there is no move left.</summary>
    Move? NextMove() => null;
}

/// <param name="From">The paper's target stack.</param>
internal readonly record struct ReturningBin(BinId Id, Cell From, Cell Workstation);

/// <param name="Swap">A bin that must leave the stack first.</param>
internal readonly record struct Placement(Cell Stack, PlacementRule Rule, Move? Swap = null);

internal readonly record struct Move(BinId Bin, Cell To, PlacementRule Rule);
