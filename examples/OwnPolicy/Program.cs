using FleetActors;

string[] settings = ["duration=20h", "policy=delayed"];
var random = Simulator.Run("paper", settings);
var own = Simulator.Run("paper", settings, new OntoColdestStack());
Console.WriteLine($"Mean digging: {random.MeanDiggingSeconds:F2} s at random, {own.MeanDiggingSeconds:F2} s onto the coldest stack");

/// <summary>Puts each bin where it buries the least demand, but keeps out of deep holes.</summary>
internal sealed class OntoColdestStack : IPlacementPolicy
{
    public StorageStack Place(StorageBin bin, IReadOnlyList<StorageStack> stacksWithRoom) =>
        stacksWithRoom.MinBy(stack => stack.Bins.Sum(below => below.Popularity) + (stack.Room * bin.Popularity))!;
}
