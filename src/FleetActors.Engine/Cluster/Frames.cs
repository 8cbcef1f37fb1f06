using MemoryPack;

namespace FleetActors.Engine;

/// <summary>What the members of a session say to each other. A frame may be of any size.</summary>
[MemoryPackable]
[MemoryPackUnion(0, typeof(Begin))]
[MemoryPackUnion(1, typeof(Begun))]
[MemoryPackUnion(2, typeof(Advance))]
[MemoryPackUnion(3, typeof(Round))]
[MemoryPackUnion(4, typeof(Advanced))]
[MemoryPackUnion(5, typeof(SaveRegions))]
[MemoryPackUnion(6, typeof(SavedRegions))]
internal abstract partial record Frame;

/// <param name="Workers">Their addresses, by seat.</param>
/// <param name="Origin">The files of a fork's first chapter, or null for a plain run.</param>
[MemoryPackable]
internal sealed partial record Begin(
    int Seat, string[] Workers, Dictionary<string, string> Files, Dictionary<string, string>? Origin, Allotment Allotment) : Frame;

[MemoryPackable]
internal sealed partial record Begun : Frame;

/// <param name="CatchingUp">Whether the client has these events already.</param>
[MemoryPackable]
internal sealed partial record Advance(SimTime Until, bool CatchingUp) : Frame;

/// <summary>From each worker to each other one, once a window.</summary>
/// <param name="Earliest">For each seat, the first work that the sender knows it to have.</param>
[MemoryPackable]
internal sealed partial record Round(SimTime[] Earliest, List<Letter> Letters) : Frame;

/// <param name="Delivered">Messages handled in this stride.</param>
[MemoryPackable]
internal sealed partial record Advanced(SimTime Next, long Delivered, SimEvent[] Events, EntityId[] Witnesses) : Frame;

[MemoryPackable]
internal sealed partial record SaveRegions : Frame;

[MemoryPackable]
internal sealed partial record SavedRegions(byte[][] Regions) : Frame;
