namespace FleetActors.Model;

/// <summary>The paper's cost of retrieving one bin, in cell heights that the gripper travels (section 4.1).</summary>
internal static class RetrievalCost
{
    public static int Of(int layer, int emptyLevel) => Digging(layer, emptyLevel) + Spilling(layer, emptyLevel);

    /// <summary>C_r,1: lifting the target and every bin above it.</summary>
    public static int Digging(int layer, int emptyLevel) => (layer * (layer + 1)) - (emptyLevel * (emptyLevel + 1));

    /// <summary>C_r,2 or T(h_e, l): placing the dug-up bins, filling one nearby stack after another.</summary>
    public static int Spilling(int layer, int emptyLevel) =>
        Enumerable.Range(0, layer - emptyLevel - 1).Sum(dugUp => 2 * (emptyLevel - (dugUp % (emptyLevel + 1))));
}
