namespace FleetActors.Scenarios;

internal abstract record HoconValue(Place At);

/// <summary>A number, word or quoted string. The key that reads it decides which.</summary>
internal sealed record HoconText(Place At, string Text) : HoconValue(At);

internal sealed record HoconList(Place At, IReadOnlyList<HoconValue> Items) : HoconValue(At);

/// <param name="Fields">As written: a name may be dotted, or repeated.</param>
internal sealed record HoconObject(Place At, IReadOnlyList<(string Name, HoconValue Value)> Fields) : HoconValue(At);
