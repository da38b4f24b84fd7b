-- The edition of the marking that an assignment is scored by. Only a regrade moves it to a newer one.
ALTER TABLE assignment ADD COLUMN marking_version INTEGER DEFAULT 1 NOT NULL;

-- A notice that waits for its page is a serialized Java object, whose class has another name now.
-- The sessions themselves stay, so nobody is signed out.
DELETE FROM spring_session_attributes WHERE attribute_name LIKE '%FLASH_MAPS';
