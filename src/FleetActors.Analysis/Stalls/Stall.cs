namespace FleetActors.Analysis;

internal enum StallKind
{
    /// <summary>Robots wait for each other's stacks. The rest of the fleet may still be working.</summary>
    Cycle,

    /// <summary>Every robot waits, some for a stack that only a restore can free.</summary>
    NoRobotToRestore,

    /// <summary>Every robot waits, some at a full workstation that only a return can clear.</summary>
    NoRobotToReturn,

    /// <summary>Robots keep moving, and no bin reaches or leaves a workstation.</summary>
    Livelock,

    /// <summary>Work remains and no message is under way, yet nobody says that they wait.</summary>
    Silence,
}

/// <param name="Lines">The diagnosis, in plain words.</param>
internal sealed record Stall(StallKind Kind, string[] Lines);
