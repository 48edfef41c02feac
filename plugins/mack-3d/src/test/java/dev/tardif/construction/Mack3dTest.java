package dev.tardif.construction;

import dev.tardif.api.ReservingMethod;
import dev.tardif.testkit.MethodContract;

class Mack3dTest extends MethodContract {
    @Override
    protected ReservingMethod method() {
        return new Mack3d();
    }
}
